title: Tab completes job IDs
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - type: nap a
  - key: ^Z
  - send: "fg "
  - key: tab
  - check: {cursor_line: $ fg %1}
  - key: enter
  - check: {running: [a]}
  - snapshot: resumed
