title: A job that fills its buffer is suspended, and jobs says why
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a wait fill=1500000 wait exit &
  - release: a
  - check: {stopped: a, files: {sink: ""}}
  - type: jobs
  - expect: {job: 1, text: Stopped (stddato full)}
  - type: fg
  - check: {running: a}
  - release: a
  - type: nap t tally exit <sink
  - expect: "t: got [1500000 a]"
  - snapshot: end
