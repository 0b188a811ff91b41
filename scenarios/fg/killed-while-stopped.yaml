title: fg on a stopped job that was killed neither hangs nor loses the terminal
level: common
source: the job may end at any time before fg acts
requires: [suspension, fg]
steps:
  - type: nap a
  - key: ^Z
  - signal: {name: KILL, to: a}
  - type: fg %1
  - check: {gone: a}
  - check: {terminal: shell}
    when: terminal-owner
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
