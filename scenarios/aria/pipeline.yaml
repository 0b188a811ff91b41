title: The stages of a job, and its subshells, share one stream
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: (nap a put=5:a1 wait exit; nap b put=5:b1 exit) | nap c wait put=5:c1 wait exit &
  - release: c
  - release: a
  - check: {gone: b, files: {sink: ""}}
  - release: c
  - check: {files: {sink: "a1\nc1\nb1"}}
  - snapshot: end
