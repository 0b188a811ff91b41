title: In a script, wait lets a job with a full buffer finish
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
files:
  script: |
    STDDATO_BUFFER=1K
    nap a fill=300000 exit &
    nap c
    wait
steps:
  - type: "{shell} -o hexstream script 5>sink"
  - check: {stopped: a, running: c}
  - release: c
  - type: nap t tally exit <sink
  - expect: "t: got [300000 a]"
  - snapshot: end
