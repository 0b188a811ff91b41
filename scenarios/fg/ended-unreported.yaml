title: fg on a job that has ended unreported neither hangs nor loses the terminal
level: common
source: the job may end at any time before fg acts
requires: [background, fg]
steps:
  - type: nap a &
  - release: a
  - type: fg %1
  - check: {gone: a}
  - check: {terminal: shell}
    when: terminal-owner
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
