title: A job started after ^Z, bg and fg has no signal blocked
level: common
source: XSH exec; a program inherits the mask, and few clear it
requires: [signals, suspension, fg, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: bg %1
  - type: fg %1
  - key: ^C
  - type: plain b
  - check: {blocked: {b: []}}
  - snapshot: end
