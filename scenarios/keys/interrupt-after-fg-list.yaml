title: ^C on a job that fg resumed abandons the rest of fg's line
level: common
source: bash manual, Signals
requires: [lists, suspension, fg, line-abandon]
steps:
  - type: nap a
  - key: ^Z
  - type: fg %1; say b next
  - key: ^C
  - check: {gone: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
