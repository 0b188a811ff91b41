title: A stop does not count as a failure that runs the other side of ||
level: posix
source: XCU 2.11; what is not part of the suspended job is discarded
requires: [and-or, suspension]
steps:
  - type: nap a || say b next
  - key: ^Z
  - check: {stopped: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
