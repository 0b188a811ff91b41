title: SIGHUP that was ignored on entry stays ignored, in the shell and its jobs
level: posix
source: XCU 2.12; nohup relies on it
requires: [signals, background]
start: {ignore: [HUP]}
steps:
  - type: plain a &
  - check: {ignored: {a: [HUP]}}
  - signal: {name: HUP, to: [shell, a]}
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {running: a}
  - snapshot: end
