title: A suspended job can be killed, and its data is still delivered
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink; STDDATO_BUFFER=1K
  - type: nap a wait fill=2000 &
  - release: a
  - check: {stopped: a}
  - type: kill %1
  - check: {gone: a}
  - type: nap t tally exit <sink
  - expect: "t: got [2000 a]"
  - snapshot: end
