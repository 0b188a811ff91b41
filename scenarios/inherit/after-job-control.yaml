title: A job started after ^Z, bg and fg still ignores no signal
level: posix
source: XCU 2.12
requires: [signals, suspension, fg, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: bg %1
  - type: fg %1
  - key: ^C
  - type: plain b
  - check: {ignored: {b: []}}
  - snapshot: end
