title: ^C in a here-document drops the command
level: common
source: XCU sh, on SIGINT during command line editing
requires: [here-documents]
steps:
  - type: reader a <<END
  - type: text
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {never_ran: a}
  - snapshot: end
