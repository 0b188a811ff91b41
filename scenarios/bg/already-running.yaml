title: bg on a running job does nothing, and succeeds
level: posix
source: XCU bg, DESCRIPTION
requires: [background, bg]
steps:
  - type: nap a &
  - type: bg %1
  - check: {running: a}
  - check: {terminal: shell}
    when: terminal-owner
  - status: 0
    when: [status, posix-shell]
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
