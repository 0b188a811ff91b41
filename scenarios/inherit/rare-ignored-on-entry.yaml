title: Timer, limit and window signals stay ignored in a job too, if they were on entry
level: posix
source: XCU 2.12, which makes no exception for signals that the shell uses itself
requires: [signals, odd-start]
start: {ignore: [ABRT, USR2, ALRM, XCPU, XFSZ, VTALRM, WINCH]}
steps:
  - type: plain a
  - check: {ignores: {a: [ABRT, USR2, ALRM, XCPU, XFSZ, VTALRM, WINCH]}}
  - snapshot: end
