title: bg without an operand takes the job that was stopped last
level: posix
source: XCU bg, OPERANDS
requires: [suspension, bg, default-job]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: bg
  - check: {running: b, stopped: a}
  - type: bg
  - check: {running: [a, b]}
  - snapshot: end
