title: With set +m, a background command stays in the shell's group
level: posix
source: XCU set, -m; 2.11
requires: [background, monitor, shared-groups]
steps:
  - type: set +m
  - type: nap a &
  - check: {running: a, same_group: [a, shell]}
  - snapshot: end
