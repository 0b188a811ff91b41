title: A program that a dot script runs can be stopped and resumed
level: posix
source: XCU 2.11; the job includes at least the stopped pipeline
requires: [job-groups, suspension, fg, dot]
files: {script: "nap a\n"}
steps:
  - type: . ./script
  - key: ^Z
  - check: {stopped: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - type: fg %1
  - check: {running: a}
  - check: {terminal: a}
    when: terminal-owner
  - snapshot: end
