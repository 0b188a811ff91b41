title: A trap on SIGHUP runs in place of the shell's end
level: posix
source: XCU trap
requires: [signals, quotes, traps]
steps:
  - type: trap 'say t trapped' HUP
  - signal: {name: HUP, to: shell}
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {said: {t: trapped}}
  - snapshot: end
