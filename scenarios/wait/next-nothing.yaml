title: wait -n with no job returns 127 at once, which ends a loop over jobs
level: common
source: bash manual, Job Control Builtins
requires: [wait, wait-next, status]
steps:
  - type: wait -n
  - status: 127
  - snapshot: end
