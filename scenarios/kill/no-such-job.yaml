title: kill fails for a job that does not exist, and signals nothing
level: posix
source: XCU kill, EXIT STATUS
requires: [background, kill]
steps:
  - type: nap a &
  - type: kill %7
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {running: a}
  - snapshot: end
