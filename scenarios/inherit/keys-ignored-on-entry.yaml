title: SIGINT, SIGQUIT and SIGTERM stay ignored in a job if they were on entry
level: posix
source: XCU 2.12
requires: [signals, posix-shell]
start: {ignore: [INT, QUIT, TERM]}
steps:
  - type: plain a
  - check: {ignored: {a: [INT, QUIT, TERM]}}
  - snapshot: end
