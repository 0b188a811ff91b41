title: ^C abandons a loop of programs
level: common
source: bash manual, Signals
requires: [variables, loops]
steps:
  - type: for x in a b; do nap $x; done
  - key: ^C
  - check: {gone: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
