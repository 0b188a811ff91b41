title: ^C ends a command substitution, and the command that it was for does not run
level: common
source: bash manual, Signals
requires: [substitution]
steps:
  - type: say b $(nap a)
  - key: ^C
  - check: {ended: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
