title: The modes that fg restored do not outlive a job that is then killed
level: common
source: GNU C Library manual, Foreground and Background
requires: [tty-modes, suspension, fg, mode-repair]
steps:
  - type: nap a modes=-echo,-icanon
  - key: ^Z
  - type: fg %1
  - key: ^C
  - type: nap b
  - check: {gone: a, running: b, modes: {echo: true, icanon: true}}
  - snapshot: end
