title: STDDATO_BUFFER sets how much is held, to the byte
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink; STDDATO_BUFFER=1K
  - type: nap a fill=1024 &
  - check: {running: a}
  - tell: {a: fill=1}
  - check: {stopped: a}
  - type: STDDATO_BUFFER=2K; bg
  - check: {running: a, files: {sink: ""}}
  - release: a
  - type: nap t tally exit <sink
  - expect: "t: got [1025 a]"
  - snapshot: end
