title: fg fails for a job that does not exist, and resumes no other
level: posix
source: XCU fg, EXIT STATUS
requires: [suspension, fg]
steps:
  - type: nap a
  - key: ^Z
  - type: fg %7
  - check: {stopped: a}
  - check: {terminal: shell}
    when: terminal-owner
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
