title: wait with no job to wait for returns 0 at once
level: posix
source: XCU wait, EXIT STATUS
requires: [wait]
steps:
  - type: quit a 3
  - type: wait
  - status: 0
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
