title: A hang-up reaches every background job, and every stage
level: common
source: bash manual, Signals
requires: [pipelines, background, hangup-jobs]
steps:
  - type: nap a &
  - type: nap b | nap c &
  - hangup: true
  - check: {ended: [shell, a, b, c]}
