title: The limits of spawn are in force in the program, and only there
level: aria
source: docs/supervisor.md, spawn
requires: [aria]
only_on: linux
steps:
  - type: before=$(ulimit -v; ulimit -t)
  - type: spawn --memory 8G --cpu-time 1m {shell} -c 'say a $(ulimit -v; ulimit -t)'
  - expect: "a: 8388608 60"
  - type: test "$before" = "$(ulimit -v; ulimit -t)"
  - status: 0
  - snapshot: end
