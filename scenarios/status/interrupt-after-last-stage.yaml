title: ^C in an early stage leaves a pipeline the status of its last stage
level: common
source: XCU 2.9.2, Exit Status
requires: [pipelines]
steps:
  - type: nap a | nap b
  - release: b
  - key: ^C
  - check: {ended: [a, b]}
  - status: 0
  - snapshot: end
