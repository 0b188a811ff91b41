title: suspend stops a nested shell, and fg brings it back
level: common
source: bash manual, Job Control Builtins
requires: [signals, job-groups, suspension, fg, suspend]
steps:
  - type: "{shell} {args}"
  - label: {inner: foreground}
  - type: suspend
  - check: {stopped: inner, terminal: shell}
  - type: fg %1
  - check: {running: inner, terminal: inner}
  - type: nap a
  - check: {parent: {a: inner}, terminal: a}
  - snapshot: end
