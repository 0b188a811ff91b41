title: Typing shows again, and the next job has good modes, after a job stops in raw mode
level: common
source: GNU C Library manual, Foreground and Background
requires: [tty-modes, suspension, mode-repair]
steps:
  - type: nap a modes=-echo,-icanon
  - key: ^Z
  - send: nap b
  - expect: {text: nap b, screen: true}
  - key: enter
  - check: {running: b, modes: {echo: true, icanon: true}}
  - snapshot: end
