title: A prefix that fits two jobs is an error
level: common
source: bash manual, Job Control Basics
requires: [suspension, fg, job-prefix]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: fg %nap
  - check: {stopped: [a, b]}
  - status: nonzero
    when: status
  - snapshot: end
