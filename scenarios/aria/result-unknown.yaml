title: result fails for a job that never was
level: aria
source: docs/supervisor.md, Sticky errors
requires: [aria]
steps:
  - type: result %4
  - expect: "result: %4: no such job"
  - status: 127
  - snapshot: end
