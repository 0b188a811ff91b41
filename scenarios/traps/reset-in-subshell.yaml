title: A subshell does not run the shell's traps
level: posix
source: XCU 2.13
requires: [signals, background, lists, quotes, subshells, traps]
steps:
  - type: trap 'say t trapped' TERM
  - type: (nap a; say b next) &
  - signal: {name: TERM, to: a, group: true}
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {ended: a, never_ran: [t, b]}
  - snapshot: end
