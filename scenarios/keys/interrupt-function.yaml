title: ^C abandons a function
level: common
source: bash manual, Signals
requires: [functions]
steps:
  - type: f() { nap a; say b next; }
  - type: f
  - key: ^C
  - check: {gone: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
