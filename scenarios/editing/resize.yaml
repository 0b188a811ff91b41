title: A half-typed line is laid out again when the window changes
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
start: {size: 40x10}
steps:
  - send: say a 0123456789abcdefghij
  - resize: 20x10
  - check: {cursor_line: $ say a 0123456789abcdefghij, cursor_column: 9}
  - key: [^A, enter]
  - check: {said: {a: [0123456789abcdefghij]}}
  - snapshot: ran
