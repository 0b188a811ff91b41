title: ^C does not count as a failure that runs the other side of ||
level: common
source: bash manual, Signals
requires: [and-or]
steps:
  - type: nap a || say b next
  - key: ^C
  - check: {gone: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
