title: disown takes a job off the list, and leaves it running
level: common
source: bash manual, Job Control Builtins
requires: [background, jobs, disown]
steps:
  - type: nap a &
  - type: nap b &
  - type: disown %1
  - type: jobs
  - expect: {job: 2}
  - absent: {job: 1}
  - check: {running: [a, b]}
  - snapshot: end
