title: ^C interrupts wait, and spares the job
level: common
source: bash manual, Signals
requires: [background, wait]
steps:
  - type: nap a &
  - type: wait
  - key: ^C
  - status: signal
    when: [status, posix-shell]
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {running: a}
  - snapshot: end
