title: wait does not hang on a job that is stopped
level: common
source: bash manual, Job Control Builtins; XCU wait, APPLICATION USAGE, has it go on waiting instead
requires: [suspension, wait]
steps:
  - type: nap a
  - key: ^Z
  - type: wait
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {stopped: a}
  - snapshot: end
