title: wait with a job ID waits for every stage, and returns the last one's status
level: common
source: bash manual, Job Control Builtins
requires: [pipelines, background, status, wait, wait-operands]
steps:
  - type: nap a | nap b &
  - type: wait %1
  - tell: {b: exit=7}
  - type: say z $?
  - check: {never_ran: z}
  - release: a
  - check: {said: {z: "7"}}
  - snapshot: end
