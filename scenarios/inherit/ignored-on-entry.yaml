title: Signals that the shell has no use for stay ignored in a job if they were on entry
level: posix
source: XCU 2.12
requires: [signals, odd-start]
start: {ignore: [USR1, PIPE]}
steps:
  - type: plain a
  - check: {ignored: {a: [USR1, PIPE]}}
  - snapshot: end
