title: ^Z suspends grandchildren and every stage, but no other job
only_on: windows
source: XCU 2.11
requires: [pipelines, background, suspension, fg, default-job, status]
steps:
  - type: nap other &
  - type: nap a fork=b+fork=c | nap d
  - check: {running: [a, b, c, d]}
  - key: ^Z
  - check: {stopped: [a, b, c, d], running: [other, shell]}
  - expect: {job: 2, state: stopped}
  - status: TSTP
  - snapshot: stopped
  - type: fg
  - check: {running: [a, b, c, d, other]}
