title: Wide and combined characters are moved over and erased whole
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - send: "say a 漢e\u0301字"
  - key: [left, backspace, x, enter]
  - check: {said: {a: [漢x字]}}
  - snapshot: end
    when: wide-cells
