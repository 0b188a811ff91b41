title: history lists the lines that were typed
level: course
source: csh and bash, history
requires: [history]
steps:
  - type: say a one
  - type: say b two
  - type: history
  - expect: [say a one, say b two]
  - snapshot: listed
