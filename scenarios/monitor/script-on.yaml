title: set -m in a script gives each job a group, and the foreground job the terminal
level: posix
source: XCU set, -m; 2.11
requires: [background, job-groups, monitor, scripts]
files: {script: "set -m\nnap a &\nnap b\nnap c\nsay d next\n"}
start: {args: [script]}
steps:
  - check: {running: [a, b], apart: [a, b, shell]}
  - check: {terminal: b}
    when: terminal-owner
  - release: b
  - check: {running: c, apart: [a, c, shell]}
  - check: {terminal: c}
    when: terminal-owner
  - snapshot: end
