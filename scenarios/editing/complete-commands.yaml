title: Tab completes the names of programs and builtins
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - send: floo
  - key: tab
  - check: {cursor_line: $ flood, cursor_column: 9}
  - key: ^U
  - send: say a; disow
  - key: tab
  - check: {cursor_line: $ say a; disown}
  - snapshot: end
