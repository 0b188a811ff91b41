title: ^C ends a subshell and its list, but not what it has put in the background
only_on: windows
source: XCU 2.12
requires: [subshells, background-lists, lists, status]
steps:
  - type: (nap behind fork=below & nap a; nap b)
  - check: {running: [behind, below, a]}
  - key: ^C
  - check: {gone: [a], never_ran: [b], running: [behind, below]}
  - status: INT
