title: A background job reads end of file from stdin and stddati
level: aria
source: docs/supervisor.md, Six streams
requires: [aria]
files: {input: "first\n"}
steps:
  - type: set -o hexstream; exec 4<input
  - type: nap a wait read get=4 &
  - release: a
  - check: {running: a, said: {a: [end of input, end of input]}}
  - type: nap b get=4 exit
  - check: {said: {b: [read first]}}
  - snapshot: end
