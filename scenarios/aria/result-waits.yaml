title: result waits before it says ok, but tells of a failure at once
level: aria
source: docs/supervisor.md, Sticky errors
requires: [aria]
steps:
  - type: nap a & result %1 && say b next
  - check: {running: a, never_ran: b}
  - release: a
  - expect: [{line: ok}, "b: next"]
  - type: nap c | nap d &
  - tell: {c: exit=2}
  - type: result %+
  - expect: ERR exit 2 in stage 1 (nap c)
  - check: {running: d}
  - snapshot: end
