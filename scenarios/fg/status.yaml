title: fg returns the job's exit status
level: posix
source: XCU fg, EXIT STATUS
requires: [suspension, fg]
steps:
  - type: nap a
  - key: ^Z
  - type: fg %1
  - tell: {a: exit=7}
  - status: 7
  - snapshot: end
