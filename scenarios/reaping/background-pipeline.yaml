title: Every stage of a background pipeline is reaped
level: posix
source: XCU 2.11
requires: [pipelines, background]
steps:
  - type: nap a | nap b | nap c &
  - release: [b, c, a]
  - type: ""
  - check: {gone: [a, b, c]}
  - snapshot: end
