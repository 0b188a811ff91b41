title: A background job's data is held until fg, and comes in order
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:a1 put=5:a2 &
  - type: nap b put=5:b1 exit
  - check: {running: a, files: {sink: b1}}
  - type: fg
  - tell: {a: "put=5:a3"}
  - check: {files: {sink: "b1\na1\na2\na3"}}
  - snapshot: end
