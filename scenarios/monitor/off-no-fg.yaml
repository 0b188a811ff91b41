title: With set +m, fg and bg fail
level: posix
source: XCU fg, bg, CONSEQUENCES OF ERRORS
requires: [background, fg, bg, monitor]
steps:
  - type: set +m
  - type: nap a &
  - type: fg %1
  - status: nonzero
  - type: bg %1
  - status: nonzero
  - check: {running: a}
  - snapshot: end
