title: ^Z discards what was typed ahead
level: common
source: XBD 11.2.5, NOFLSH
requires: [suspension]
steps:
  - type: nap a
  - type: say b stale
  - key: ^Z
  - check: {stopped: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {never_ran: b}
  - snapshot: end
