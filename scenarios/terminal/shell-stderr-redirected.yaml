title: Job control goes on after the shell's own standard error is redirected
level: posix
source: XCU 2.11; the controlling terminal is not descriptor 2
requires: [redirect-fd, job-groups, suspension, fg, exec]
steps:
  - type: exec 2> log
  - type: nap a
  - check: {running: a, apart: [a, shell]}
  - check: {terminal: a}
    when: terminal-owner
  - key: ^Z
  - check: {stopped: a}
  - check: {terminal: shell}
    when: terminal-owner
  - type: fg %1
  - key: ^C
  - check: {gone: a}
  - snapshot: end
