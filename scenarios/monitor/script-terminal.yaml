title: set -m in a script gives each foreground job the terminal
level: common
source: XCU 2.11, where a script's start-up steps are optional
requires: [terminal-owner, job-groups, monitor, scripts, posix-shell]
files: {script: "set -m\nnap a\nnap b\nsay c next\n"}
start: {args: [script]}
steps:
  - check: {apart: [a, shell], terminal: a}
  - release: a
  - check: {apart: [b, shell], terminal: b}
  - snapshot: end
