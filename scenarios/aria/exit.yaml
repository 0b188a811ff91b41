title: What is held at exit is delivered, a job at a time
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:a1 &
  - type: nap b put=5:b1 &
  - tell: {a: "put=5:a2"}
  - type: stop %2
  - check: {stopped: b}
  - type: exit
  - type: exit 0
  - check: {shell_exited: 0, files: {sink: "a1\na2\nb1"}}
  - snapshot: end
