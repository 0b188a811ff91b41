title: With set +m, a foreground command stays in the shell's group
level: posix
source: XCU set, -m; 2.11
requires: [pipelines, monitor, shared-groups]
steps:
  - type: set +m
  - type: nap a | nap b
  - check: {running: [a, b], same_group: [a, b, shell]}
  - check: {terminal: shell}
    when: terminal-owner
  - snapshot: end
