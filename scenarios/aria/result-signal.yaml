title: result names the signal that killed a job
level: aria
source: docs/supervisor.md, Sticky errors
requires: [aria]
steps:
  - type: nap a &
  - type: kill %1; result %1
  - expect: ERR signal SIGTERM in stage 1 (nap a)
  - status: TERM
  - snapshot: end
