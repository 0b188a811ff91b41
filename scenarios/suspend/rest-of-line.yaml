title: What follows a stopped job on the line does not run at once
level: posix
source: XCU 2.11; what follows is suspended too, or discarded
requires: [lists, suspension, line-abandon]
steps:
  - type: nap a; say b next
  - key: ^Z
  - check: {stopped: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
