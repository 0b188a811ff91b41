title: All stages start at once, not each after the one before
level: posix
source: XCU 2.9.2
requires: [pipelines]
steps:
  - type: nap a | nap b read
  - check: {running: [a, b]}
  - tell: {a: say=hello}
  - check: {said: {b: "read a: hello"}, running: a}
  - snapshot: end
