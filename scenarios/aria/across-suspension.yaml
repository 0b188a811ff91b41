title: Data flows and is held in turn across ^Z, bg and fg
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:a1
  - key: ^Z
  - type: bg
  - tell: {a: "put=5:a2"}
  - type: nap b put=5:b1 exit
  - check: {files: {sink: "a1\nb1"}}
  - type: fg
  - tell: {a: "put=5:a3"}
  - check: {files: {sink: "a1\nb1\na2\na3"}}
  - snapshot: end
