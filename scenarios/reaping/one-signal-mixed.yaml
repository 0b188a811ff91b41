title: A stop and an end that come under one SIGCHLD are both seen
level: common
source: signals do not queue, so one SIGCHLD may stand for many children
requires: [background, suspension, jobs]
steps:
  - type: nap a &
  - type: nap b &
  - type: nap c &
  - signal: {name: STOP, to: shell}
  - signal: {name: STOP, to: [a, c]}
  - signal: {name: KILL, to: b}
  - signal: {name: CONT, to: shell}
  - type: ""
  - type: jobs
  - expect: [{job: 1, state: stopped}, {job: 3, state: stopped}]
  - check: {gone: b}
  - snapshot: end
