title: A builtin whose reader has already gone does not take the shell with it
level: course
source: XCU 2.9.2; a write to a pipe with no reader raises SIGPIPE
requires: [pipelines, history]
steps:
  - type: say a one
  - type: history | quit b 0
    order: children-first
  - type: say z ok
  - check: {gone: b, said: {z: ok}}
  - snapshot: end
