title: ^C at a continuation prompt drops the whole command
level: common
source: XCU sh, on SIGINT during command line editing
requires: [pipelines, posix-shell]
steps:
  - type: say a dropped |
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {never_ran: a}
  - snapshot: end
