title: A program that a function runs can be stopped and resumed
level: posix
source: XCU 2.11; the job includes at least the stopped pipeline
requires: [functions, job-groups, suspension, fg]
steps:
  - type: f() { nap a; }
  - type: f
  - key: ^Z
  - check: {stopped: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - type: fg %1
  - check: {running: a}
  - check: {terminal: a}
    when: terminal-owner
  - snapshot: end
