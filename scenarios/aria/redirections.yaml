title: A redirection overrides a stream for one command
level: aria
source: docs/supervisor.md, Six streams
requires: [aria]
steps:
  - type: set -o hexstream; exec 5>sink
  - type: nap a put=5:aside wait put=5:too exit 5>other &
  - check: {files: {other: aside, sink: ""}}
  - type: nap b put=5:data exit
  - release: a
  - check: {files: {other: "aside\ntoo", sink: data}}
  - snapshot: end
