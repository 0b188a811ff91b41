title: A job that ends in the background has its data delivered at once
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:a1 wait put=5:a2 exit &
  - check: {running: a, files: {sink: ""}}
  - release: a
  - check: {gone: a, files: {sink: "a1\na2"}}
  - snapshot: end
