title: A reader goes on reading the terminal after ^Z and fg
level: posix
source: XCU fg; XBD 11.1.4
requires: [suspension, fg]
steps:
  - type: reader a
  - type: one
  - key: ^Z
  - type: fg %1
  - type: two
  - check: {running: a, said: {a: [read one, read two]}}
  - snapshot: end
