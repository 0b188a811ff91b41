title: ^Z in a loop does not start the next round
level: posix
source: XCU 2.11; what is not part of the suspended job is discarded
requires: [variables, loops, suspension]
steps:
  - type: for x in a b; do nap $x; done
  - key: ^Z
  - check: {stopped: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
