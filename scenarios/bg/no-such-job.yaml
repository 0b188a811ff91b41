title: bg fails for a job that does not exist, and resumes no other
level: posix
source: XCU bg, EXIT STATUS
requires: [suspension, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: bg %7
  - check: {stopped: a}
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
