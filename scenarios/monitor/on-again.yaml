title: set -m turns job control back on
level: posix
source: XCU set, -m
requires: [job-groups, suspension, monitor]
steps:
  - type: set +m
  - type: quit x 0
  - type: set -m
  - type: nap a
  - check: {apart: [a, shell]}
  - check: {terminal: a}
    when: terminal-owner
  - key: ^Z
  - check: {stopped: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
