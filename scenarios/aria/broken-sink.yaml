title: A sink that loses its reader is reported, and the shell lives
level: aria
source: docs/supervisor.md, The data sink
requires: [aria, fifos]
files: {fifo: {fifo: true}}
steps:
  - type: nap r <fifo &
  - type: set -o hexstream; exec 5>fifo
  - type: nap a put=5:data &
  - release: r
  - release: a
  - type: result %2
  - expect: ["stddato: Broken pipe: data of job 2", "ERR stddato: Broken pipe"]
  - snapshot: end
