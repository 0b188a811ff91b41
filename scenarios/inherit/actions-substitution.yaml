title: A program in a command substitution heeds SIGINT, SIGQUIT and SIGTERM
level: posix
source: XCU 2.12, and 2.11 for the stop signals, which may be ignored
requires: [signals, substitution]
steps:
  - type: say b $(plain a)
  - check: {heeds: {a: [INT, QUIT, TERM, PIPE, HUP]}}
  - snapshot: end
