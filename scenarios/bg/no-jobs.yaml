title: bg fails when there is no job at all
level: posix
source: XCU bg, EXIT STATUS
requires: [bg, default-job]
steps:
  - type: bg
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
