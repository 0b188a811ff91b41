title: A job that stops before the shell has recorded it is suspended like any other
level: common
source: SIGCHLD must be held off until the job is in the table
requires: [signals, job-groups, suspension, fg]
steps:
  - type: nap a raise=STOP
    order: children-first
  - check: {stopped: a, terminal: shell}
  - type: fg %1
  - check: {running: a, terminal: a}
  - snapshot: end
