title: result still knows a job that has left the table
level: aria
source: docs/supervisor.md, Sticky errors
requires: [aria]
steps:
  - type: nap a | nap b & pid=$!
  - tell: {a: exit=7}
  - release: b
  - type: ""
  - expect: {job: 1, state: done}
  - type: jobs; result %1 || say c default; result $pid
  - expect: [{text: ERR exit 7 in stage 1 (nap a), count: 2}, "c: default"]
  - snapshot: end
