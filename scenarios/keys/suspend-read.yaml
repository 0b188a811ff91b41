title: ^Z during read does not stop the shell
level: common
source: XCU sh, ASYNCHRONOUS EVENTS
requires: [suspension, read]
steps:
  - type: read x
  - key: ^Z
  - check: {running: shell}
  - type: text
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
