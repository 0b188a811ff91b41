title: A background job that has ended is reaped by the next prompt
level: posix
source: XCU 2.11
requires: [background]
steps:
  - type: nap a &
  - type: nap b &
  - release: a
  - signal: {name: KILL, to: b}
  - type: ""
  - check: {gone: [a, b]}
  - snapshot: end
