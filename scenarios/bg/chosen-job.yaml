title: bg resumes the job that it names, and no other
level: posix
source: XCU bg, OPERANDS
requires: [suspension, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: nap c
  - key: ^Z
  - type: bg %2
  - check: {running: b, stopped: [a, c]}
  - snapshot: end
