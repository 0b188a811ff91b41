title: Keys no longer reach a job that bg has resumed
level: posix
source: XBD 11.1.9; XCU bg
requires: [suspension, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: bg %1
  - key: ^Z
  - check: {running: a}
  - key: ^C
  - check: {running: a}
  - type: ""
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
