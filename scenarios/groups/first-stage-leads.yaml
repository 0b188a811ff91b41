title: The first stage leads the group, and every stage is the shell's child
level: common
source: GNU C Library manual, Launching Jobs
requires: [pipelines, job-groups]
steps:
  - type: nap a | nap b | nap c
  - check: {leader: a, parent: {a: shell, b: shell, c: shell}}
  - snapshot: end
