title: jobs fails for a job that does not exist
level: posix
source: XCU jobs, EXIT STATUS
requires: [background, jobs, jobs-operands]
steps:
  - type: nap a &
  - type: jobs %7
  - absent: {job: 1}
  - status: nonzero
  - snapshot: end
