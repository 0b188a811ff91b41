title: ^C abandons a loop that runs only builtins
level: common
source: bash manual, Signals
requires: [loops]
steps:
  - type: while true; do true; done
    busy: true
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
