title: exit ends the shell, and nothing after it runs
level: course
source: XCU exit
requires: [exit, lists]
steps:
  - type: say a before
  - type: exit; say b after
  - check: {shell_exited: 0, never_ran: b}
  - snapshot: ended
