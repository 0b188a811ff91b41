title: A stopped job that is killed from outside leaves the list
level: posix
source: XCU 2.11, jobs
requires: [suspension, jobs]
steps:
  - type: nap a
  - key: ^Z
  - signal: {name: KILL, to: a}
  - type: ""
  - type: jobs
  - type: jobs
  - absent: {job: 1}
  - check: {gone: a}
  - snapshot: end
