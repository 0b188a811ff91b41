title: An interactive shell starts with -m on
level: posix
source: XCU set, -m
requires: [option-flags]
steps:
  - type: say a $-
  - expect: {pattern: '^a: \w*m\w*$'}
  - snapshot: end
