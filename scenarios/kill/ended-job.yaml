title: kill on a job that has gone signals no other job, nor the shell
level: common
source: a job that has ended must leave the table
requires: [background, kill]
steps:
  - type: nap a &
  - type: nap b &
  - release: a
  - type: ""
  - type: jobs
    when: jobs
  - type: kill %1
  - status: nonzero
    when: status
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {running: b}
  - snapshot: end
