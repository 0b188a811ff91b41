title: Resetting a trap leaves an interactive shell safe from that signal
level: common
source: XCU sh, ASYNCHRONOUS EVENTS, though trap does not say whether its default is the shell's or the system's
requires: [signals, quotes, traps]
steps:
  - type: trap 'say t trapped' TERM QUIT
  - type: trap - TERM QUIT
  - signal: {name: TERM, to: shell}
  - signal: {name: QUIT, to: shell}
  - type: ""
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {never_ran: t}
  - snapshot: end
