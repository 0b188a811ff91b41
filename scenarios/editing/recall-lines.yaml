title: A command of several lines is one entry
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - type: for i in a b
  - check: {cursor_line: ">"}
  - type: do say $i hello
  - type: done
  - key: [up, enter]
  - expect: [{line: "a: hello"}, {line: "b: hello"}]
  - snapshot: again
