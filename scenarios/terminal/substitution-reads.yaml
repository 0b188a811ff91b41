title: A command substitution can read the terminal
level: common
source: bash manual, Signals, on command substitution
requires: [substitution]
steps:
  - type: say b $(nap a read exit)
  - type: hello
  - check: {gone: a, said: {a: read hello, b: "a: read hello"}}
  - snapshot: end
