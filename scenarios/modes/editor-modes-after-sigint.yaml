title: SIGINT at the prompt does not leave the line editor's modes to the next job
level: common
source: an editor that is interrupted must restore the modes before it saves them again
requires: [signals, tty-modes]
steps:
  - signal: {name: INT, to: shell}
  - type: nap a
  - check: {running: a, modes: {echo: true, icanon: true}}
  - snapshot: end
