title: disown -h keeps a job listed, and safe from a hang-up
level: common
source: bash manual, Job Control Builtins
requires: [background, jobs, disown, disown-options, hangup-jobs]
steps:
  - type: nap a &
  - type: nap b &
  - type: disown -h %1
  - type: jobs
  - expect: {job: 1, state: running}
  - snapshot: listed
  - signal: {name: HUP, to: shell}
  - check: {ended: [shell, b], running: a}
