title: A program inside a subshell ignores and blocks no signal
level: posix
source: XCU 2.12
requires: [signals, lists, subshells]
steps:
  - type: (plain a; say b next)
  - check: {ignored: {a: []}, blocked: {a: []}}
  - snapshot: end
