title: fg fails when there is no job at all
level: posix
source: XCU fg, EXIT STATUS
requires: [fg, default-job]
steps:
  - type: fg
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
