title: A password prompt in the background stops until fg, and then reads without echo
level: common
source: XBD 11.1.4
requires: [signals, tty-modes, background, suspension, fg]
steps:
  - type: nap a &
  - tell: {a: ask}
  - check: {stopped: a, terminal: shell}
  - type: ""
  - type: fg %1
  - check: {modes: {echo: false}}
  - type: secret
  - check: {said: {a: ["password?", read secret]}}
  - snapshot: end
