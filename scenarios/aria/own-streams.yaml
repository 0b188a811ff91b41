title: Streams 3 to 5 of a child are the shell's own
level: aria
source: docs/supervisor.md, Six streams
requires: [aria]
files: {input: "first\n"}
steps:
  - type: set -o hexstream; exec 3>debug 4<input 5>sink
  - type: nap a put=3:note get=4 put=5:data exit
  - check: {said: {a: [read first]}, files: {debug: note, sink: data}}
  - snapshot: end
