title: A text that two jobs contain is an error
level: common
source: bash manual, Job Control Basics
requires: [suspension, fg, job-search]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: fg %?ap
  - check: {stopped: [a, b]}
  - status: nonzero
    when: status
  - snapshot: end
