title: fg returns the job's exit status
level: posix
source: XCU fg, EXIT STATUS, by which the shell waits for the job; 2.5.2
requires: [suspension, fg]
steps:
  - type: nap a
  - key: ^Z
  - type: fg %1
  - tell: {a: exit=7}
  - status: 7
  - snapshot: end
