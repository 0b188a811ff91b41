title: A program that eval runs can be stopped and resumed
level: posix
source: XCU 2.11; the job includes at least the stopped pipeline
requires: [job-groups, suspension, fg, eval]
steps:
  - type: eval nap a
  - key: ^Z
  - check: {stopped: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - type: fg %1
  - check: {running: a}
  - check: {terminal: a}
    when: terminal-owner
  - snapshot: end
