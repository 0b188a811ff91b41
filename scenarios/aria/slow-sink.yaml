title: A sink that nobody reads does not freeze the shell
level: aria
source: docs/supervisor.md, The data sink
requires: [aria, fifos]
files: {fifo: {fifo: true}}
steps:
  - type: nap r wait tally exit <fifo &
  - type: set -o hexstream; exec 5>fifo
  - type: nap a fill=900000 exit
  - key: ^Z
  - check: {stopped: a}
  - type: say b still here
  - expect: "b: still here"
  - release: r
  - type: fg %2; exec 5>&-; wait
  - check: {gone: [a, r], said: {r: ["got [900000 a]"]}}
  - snapshot: end
