title: kill reaches a job that has only just been started
level: posix
source: XCU kill; XSH setpgid, RATIONALE
requires: [signals, background, background-lists, kill]
steps:
  - type: plain a & kill %1
    order: shell-first
  - check: {descendants: 0}
  - type: say z ok
  - check: {said: {z: ok}}
