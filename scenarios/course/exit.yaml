title: exit ends the shell
level: course
source: XCU exit
requires: [exit]
steps:
  - type: say a before
  - type: exit
  - check: {shell_exited: 0}
  - snapshot: ended
