title: A command substitution is not a job, and stays in the shell's group
level: common
source: bash manual, Signals, on command substitution
requires: [substitution, shared-groups]
steps:
  - type: say b $(nap a)
  - check: {running: a, same_group: [a, shell], never_ran: b}
  - check: {terminal: shell}
    when: terminal-owner
  - tell: {a: say=x exit}
  - check: {gone: a, said: {b: "a: x"}}
  - snapshot: end
