title: history lists the lines that were typed, oldest first
level: course
source: csh and bash, history
requires: [history]
steps:
  - type: say a one
  - type: say b two
  - type: history
  - expect: {pattern: '(?s)say a one.*\n.*say b two'}
  - snapshot: listed
