title: A CPU rate is refused on Linux, not ignored
level: aria
source: docs/supervisor.md, spawn
requires: [aria]
only_on: linux
steps:
  - type: spawn --cpu-rate 50 nap a
  - expect: a CPU rate cannot be applied
  - status: 2
  - check: {never_ran: a}
  - snapshot: end
