title: The data of a job that has ended waits for the foreground job
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:a1 wait put=5:a2 exit &
  - type: nap b put=5:b1 wait put=5:b2 exit
  - release: a
  - check: {gone: a, files: {sink: b1}}
  - release: b
  - check: {files: {sink: "b1\nb2\na1\na2"}}
  - snapshot: end
