title: Runaway recursion is an error, and the shell goes on
level: common
source: refsh's manual, Limits
requires: [refsh-editor]
steps:
  - type: f() { local x; f; }; f; say a no
  - expect: recursion is too deep
  - status: 2
  - check: {never_ran: [a]}
  - snapshot: end
