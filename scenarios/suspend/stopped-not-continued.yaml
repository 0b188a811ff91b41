title: Starting and ending other jobs leaves a stopped job stopped
level: posix
source: XCU 2.11
requires: [background, suspension]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b &
  - type: nap c
  - release: [b, c]
  - check: {stopped: a, gone: c}
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {stopped: a}
  - snapshot: end
