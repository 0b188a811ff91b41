title: ^Z during wait stops neither the shell nor the job
level: common
source: XCU sh, ASYNCHRONOUS EVENTS
requires: [background, suspension, wait]
steps:
  - type: nap a &
  - type: wait
  - key: ^Z
  - check: {running: [shell, a]}
  - release: a
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
