title: bg takes several jobs
level: posix
source: XCU bg, SYNOPSIS
requires: [suspension, bg, job-lists]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: nap c
  - key: ^Z
  - type: bg %1 %3
  - check: {running: [a, c], stopped: b}
  - snapshot: end
