title: SIGHUP that was ignored on entry stays ignored in a job
level: posix
source: XCU 2.12; nohup relies on it
requires: [signals, odd-start]
start: {ignore: [HUP]}
steps:
  - type: plain a
  - check: {ignores: {a: [HUP]}}
  - snapshot: end
