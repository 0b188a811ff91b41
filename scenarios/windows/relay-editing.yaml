title: A line for a job can be edited before Enter
only_on: windows
source: XBD 11.1.6
requires: [posix-shell]
steps:
  - type: reader a
  - send: wrong
  - key: ^U
  - send: one twx
  - key: backspace
  - send: o three
  - key: ^W
  - type: é
  - check: {said: {a: [read one two é]}}
  - snapshot: edited
