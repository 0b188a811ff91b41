title: A spawned program is an ordinary job, in a pipeline and with &
level: aria
source: docs/supervisor.md, spawn
requires: [aria]
steps:
  - type: spawn nap a | spawn -- nap b &
  - check: {running: [a, b], same_group: [a, b], parent: {a: shell, b: shell}}
  - type: fg
  - key: ^Z
  - check: {stopped: [a, b]}
  - type: fg
  - key: ^C
  - check: {gone: [a, b]}
  - snapshot: end
