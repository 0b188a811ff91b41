title: A nested shell passes on the streams that it inherited
level: aria
source: docs/supervisor.md, Six streams
requires: [aria]
steps:
  - type: "{shell} -o hexstream -c 'nap a put=3:note put=5:data exit' 3>debug 5>sink"
  - check: {gone: a, files: {debug: note, sink: data}}
  - snapshot: end
