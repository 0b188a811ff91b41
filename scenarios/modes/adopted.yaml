title: Modes that a successful command leaves, as stty does, become the default
level: common
source: XCU stty, which would otherwise have no effect
requires: [signals, tty-modes, mode-adoption]
steps:
  - type: nap stty modes=tostop exit
  - type: nap a
  - check: {modes: {tostop: true}}
  - release: a
  - type: nap stty modes=-tostop exit
  - type: nap b
  - check: {modes: {tostop: false}}
  - snapshot: end
