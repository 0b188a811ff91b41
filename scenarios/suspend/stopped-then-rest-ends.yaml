title: A pipeline is suspended when one stage has stopped and the other ends
level: common
source: GNU C Library manual, Stopped and Terminated Jobs
requires: [pipelines, job-groups, suspension, fg]
steps:
  - type: nap a | nap b
  - signal: {name: STOP, to: a}
  - release: b
  - check: {stopped: a, terminal: shell}
  - type: fg %1
  - check: {running: a, terminal: a}
  - snapshot: end
