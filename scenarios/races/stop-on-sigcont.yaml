title: fg does not hang on a job that stops as soon as it is continued
level: common
source: the job may stop between SIGCONT and the shell's wait
requires: [signals, suspension, fg]
steps:
  - type: nap a on=CONT:raise=STOP
  - key: ^Z
  - type: fg %1
    order: children-first
  - check: {stopped: a, terminal: shell}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
