title: ^Z suspends a job that is reading, and it reads on after fg
only_on: windows
source: XCU 2.11
requires: [suspension, fg]
steps:
  - type: reader a
  - type: one
  - send: dropped
  - key: ^Z
  - check: {stopped: [a]}
  - type: say b for the shell
  - type: fg %1
  - type: two
  - key: ^D
  - check: {gone: [a], said: {a: [read one, read two, end of input], b: [for the shell]}}
  - snapshot: ended
