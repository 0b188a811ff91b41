title: Cut text can be put back, and a change undone
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - send: say a two one
  - key: [^W, alt-b, ^Y, space]
  - check: {cursor_line: $ say a one two}
  - key: [^E, ^U]
  - check: {cursor_line: $}
  - key: [^_, enter]
  - check: {said: {a: [one two]}}
  - snapshot: ran
