title: spawn refuses a limit that makes no sense, and runs nothing
level: aria
source: docs/supervisor.md, spawn
requires: [aria]
steps:
  - type: spawn --memory lots nap a
  - expect: '--memory: "lots" is not a size'
  - status: 2
  - check: {never_ran: a}
  - snapshot: end
