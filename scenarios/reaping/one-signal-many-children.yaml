title: Children that end under one SIGCHLD are all reaped
level: common
source: signals do not queue, so one SIGCHLD may stand for many children
requires: [background]
steps:
  - type: nap a &
  - type: nap b &
  - type: nap c &
  - type: nap d &
  # While the shell is stopped, the four signals become one.
  - signal: {name: STOP, to: shell}
  - signal: {name: KILL, to: [a, b, c, d]}
  - signal: {name: CONT, to: shell}
  - type: ""
  - check: {gone: [a, b, c, d], zombies: 0}
  - snapshot: end
