title: ^D deletes within a line, and leaves from an empty one unless ignoreeof is set
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - type: set -o ignoreeof
  - key: ^D
  - expect: to leave the shell
  - send: xset +o ignoreeof
  - key: [^A, ^D, enter]
  - snapshot: stayed
  - key: ^D
  - check: {shell_exited: 0}
