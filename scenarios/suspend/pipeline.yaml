title: ^Z stops every stage of a pipeline, and fg resumes them
level: posix
source: XCU 2.11, fg
requires: [pipelines, fg]
steps:
  - type: nap a | nap b
  - check: {running: [a, b], same_group: [a, b], apart: [a, shell]}
  - check: {terminal: a}
    when: terminal-owner
  - key: ^Z
  - check: {stopped: [a, b]}
  - check: {terminal: shell}
    when: terminal-owner
  - expect: {job: 1, state: stopped}
  - snapshot: stopped
  - type: fg
  - check: {running: [a, b]}
  - key: ^C
  - check: {gone: [a, b]}
  - type: say c back
  - expect: "c: back"
