title: A shell started with -c has no job control
level: common
source: XCU sh, -c; set, -m
requires: [lists, exit-status, command-option, shared-groups]
start: {args: [-c, "nap a; exit 3"]}
steps:
  - check: {running: a, same_group: [a, shell]}
  - release: a
  - check: {shell_exited: 3}
  - snapshot: end
