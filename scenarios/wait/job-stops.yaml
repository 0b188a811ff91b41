title: wait returns when the job stops
level: common
source: bash manual, Job Control Builtins; XCU wait, APPLICATION USAGE, has it go on waiting instead
requires: [background, suspension, wait, wait-operands]
steps:
  - type: nap a &
  - type: wait %1
  - signal: {name: STOP, to: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {stopped: a}
  - snapshot: end
