title: A stop signal from kill leaves a stopped job stopped
level: posix
source: XCU kill, DESCRIPTION
requires: [signals, suspension, kill, kill-signals]
steps:
  - type: nap a catch=CONT
  - key: ^Z
  - type: kill -STOP %1
  - check: {stopped: a, said: {a: []}}
  - snapshot: end
