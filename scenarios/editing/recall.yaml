title: The arrows go through the history, and keep the unfinished line
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - type: say a first
  - type: say b second
  - send: say c draft
  - key: [up, up]
  - check: {cursor_line: $ say a first}
  - key: [down, down, enter]
  - check: {said: {c: [draft]}}
  - type: history
  - snapshot: listed
