title: ^C at the prompt drops the line
level: common
source: XCU sh, on SIGINT during command line editing
steps:
  - send: say a dropped
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {never_ran: a}
  - snapshot: end
