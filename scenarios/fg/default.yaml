title: fg without an operand takes the job that was stopped last
level: posix
source: XCU fg, OPERANDS
requires: [suspension, fg, default-job]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: fg
  - check: {running: b, stopped: a}
  - release: b
  - type: fg
  - check: {running: a}
  - snapshot: end
