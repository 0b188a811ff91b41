title: A script stays until its background jobs have delivered their data
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
steps:
  - type: "{shell} -o hexstream -c 'nap a put=5:a1 wait put=5:a2 exit & nap b put=5:b1 wait exit &' 5>sink"
  - release: b
  - check: {files: {sink: a1}}
  - release: a
  - check: {files: {sink: "a1\na2\nb1"}}
  - snapshot: end
