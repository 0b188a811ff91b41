title: A job that has been waited for leaves the list
level: posix
source: XCU wait, DESCRIPTION
requires: [background, jobs, wait, wait-operands]
steps:
  - type: nap a &
  - type: wait %1
  - release: a
  - check: {gone: a}
  - type: jobs
  - absent: {job: 1}
  - snapshot: end
