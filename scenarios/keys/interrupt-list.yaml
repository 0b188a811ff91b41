title: ^C abandons the rest of the line
level: common
source: bash manual, Signals
requires: [lists, line-abandon]
steps:
  - type: nap a; say b next
  - key: ^C
  - check: {gone: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
