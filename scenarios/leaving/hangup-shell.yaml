title: A hang-up ends the shell
level: common
source: XBD 11.1.10
steps:
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: before
  - hangup: true
  - check: {ended: shell}
