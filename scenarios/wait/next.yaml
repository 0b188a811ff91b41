title: wait -n returns the status of the first job to end
level: common
source: bash manual, Job Control Builtins
requires: [background, wait, wait-next]
steps:
  - type: nap a &
  - type: nap b &
  - type: wait -n
  - tell: {b: exit=7}
  - status: 7
  - check: {running: a}
  - snapshot: end
