title: The first failure in time is the one that is kept
level: aria
source: docs/supervisor.md, Sticky errors
requires: [aria]
steps:
  - type: nap a | nap b | nap c
  - tell: {b: exit=4}
  - tell: {a: exit=5}
  - release: c
  - type: result
  - expect: ERR exit 4 in stage 2 (nap b)
  - status: 4
  - snapshot: end
