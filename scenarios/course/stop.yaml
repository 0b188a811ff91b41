title: stop stops every process of the background job that it names, and bg continues them
level: course
source: csh, stop
requires: [stop, background, pipelines, jobs, bg]
steps:
  - type: nap a | nap b fork=c &
  - type: nap d &
  - type: stop %1
  - check: {stopped: [a, b, c], running: d}
  - type: jobs
  - expect: [{job: 1, state: stopped}, {job: 2, state: running}]
  - snapshot: stopped
  - type: bg %1
  - check: {running: [a, b, c, d]}
