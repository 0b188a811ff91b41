title: ^C interrupts read
level: common
source: bash manual, Signals
requires: [read]
steps:
  - type: read x
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
