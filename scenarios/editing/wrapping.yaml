title: A line that wraps can be edited at its start and across the margin
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
start: {size: 20x10}
only_on: linux
steps:
  - send: ay a 0123456789abcdefghijklmnopqrstuvwxyz
  - key: [^A, s]
  - snapshot: inserted
  - key: [^E, backspace, backspace, backspace, backspace, backspace]
  - check: {cursor_line: $ say a 0123456789abcdefghijklmnopqrstu, cursor_column: 20}
  - key: [^A, enter]
  - check: {said: {a: [0123456789abcdefghijklmnopqrstu]}}
  - snapshot: ran
