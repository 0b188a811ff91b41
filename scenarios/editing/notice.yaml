title: A notice prints above a wrapped line, and the cursor stays where it was
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
start: {size: 40x10}
steps:
  - type: set -b; nap a &
  - send: say b 012345678901234567890123456789abcdf
  - key: left
  - release: a
  - expect: {job: 1, state: done}
  - key: [e, enter]
  - check: {said: {b: [012345678901234567890123456789abcdef]}}
  - snapshot: ran
