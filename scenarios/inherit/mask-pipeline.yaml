title: No stage of a pipeline starts with a signal blocked
level: common
source: XSH exec; a program inherits the mask, and few clear it
requires: [signals, pipelines]
steps:
  - type: plain a | plain b | plain c &
    when: background
  - type: plain d | plain e | plain f
  - check: {blocked: {a: [], b: [], c: []}}
    when: background
  - check: {blocked: {d: [], e: [], f: []}}
  - snapshot: end
