title: jobs -n lists only jobs that have changed since they were last reported
level: common
source: bash manual, Job Control Builtins
requires: [background, lists, redirections, jobs, jobs-changed]
steps:
  - type: nap a &
  - type: nap b &
  - type: jobs
  - type: nap c; jobs -n > out
  - signal: {name: STOP, to: b}
  - release: c
  - type: relay d < out
  - expect: {job: 2, state: stopped}
  - absent: {job: 1}
  - snapshot: end
