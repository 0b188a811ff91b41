title: The cursor moves by character, word and line, and typing inserts there
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - send: ay a one tree
  - key: [left, left, left, h, ^A, s]
  - check: {cursor_line: $ say a one three, cursor_column: 4}
  - key: [^E, alt-b]
  - send: "two "
  - key: enter
  - check: {said: {a: [one two three]}}
  - snapshot: ran
