title: The foreground job's data reaches the sink while it runs
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:one
  - check: {running: a, files: {sink: one}}
  - tell: {a: "put=5:two"}
  - check: {files: {sink: "one\ntwo"}}
  - snapshot: end
