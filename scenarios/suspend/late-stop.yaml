title: A job that catches ^Z keeps the terminal until it has really stopped
level: posix
source: XCU 2.11
requires: [signals, job-groups, suspension]
steps:
  - type: nap a catch=TSTP
  - key: ^Z
  - check: {running: a, terminal: a}
  - tell: {a: raise=STOP}
  - check: {stopped: a, terminal: shell}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
