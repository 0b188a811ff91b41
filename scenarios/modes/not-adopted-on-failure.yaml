title: Modes that a failing command leaves do not become the default
level: common
source: a program that fails may not have cleaned up
requires: [tty-modes, mode-failure]
steps:
  - type: nap a modes=-echo exit=1
  - type: nap b
  - check: {modes: {echo: true}}
  - snapshot: end
