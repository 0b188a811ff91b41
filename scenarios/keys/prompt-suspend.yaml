title: ^Z at the prompt does nothing
level: common
source: XCU sh, ASYNCHRONOUS EVENTS
steps:
  - key: ^Z
  - check: {running: shell}
  - type: say a ok
  - check: {said: {a: ok}}
  - key: ^Z
  - check: {running: shell}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
