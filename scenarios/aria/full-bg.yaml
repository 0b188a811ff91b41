title: bg cannot keep a job running whose buffer is still full
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink; STDDATO_BUFFER=1K
  - type: nap a wait fill=2000 &
  - release: a
  - type: bg
  - check: {stopped: a, files: {sink: ""}}
  - snapshot: end
