title: A name that fits no job is an error
level: posix
source: XBD 3.182; XCU fg, EXIT STATUS
requires: [suspension, fg, job-prefix]
steps:
  - type: nap a
  - key: ^Z
  - type: fg %other
  - check: {stopped: a}
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
