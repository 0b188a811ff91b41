title: ^C ends a builtin's wait for a sink that nobody reads
level: aria
source: docs/supervisor.md, The data sink
requires: [aria, fifos]
files: {fifo: {fifo: true}}
steps:
  - type: nap r wait tally exit <fifo &
  - type: set -o hexstream; exec 5>fifo
  - type: nap a fill=200000 exit
  - type: echo late >&5
  - key: ^C
  - type: say b still here
  - expect: "b: still here"
  - release: r
  - type: exec 5>&-; wait
  - check: {gone: [a, r], said: {r: ["got [200000 a]"]}}
  - snapshot: end
