title: ^\ at the prompt does nothing
level: common
source: XCU sh, ASYNCHRONOUS EVENTS
requires: [signals]
steps:
  - key: ^\
  - check: {running: shell}
  - type: say a ok
  - check: {said: {a: ok}}
  - key: ^\
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
