title: Resetting a trap leaves an interactive shell safe from that signal
level: posix
source: XCU sh, ASYNCHRONOUS EVENTS; trap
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
