title: A line that wraps can be edited, after a coloured prompt
only_on: windows
source: docs/refsh.md
requires: [refsh-editor]
start: {size: 20x10}
steps:
  - type: PS1='\[\e[1m\]>\[\e[0m\] '
  - send: ay a 0123456789abcdefghijklmnopqrstuv
  - key: [home, s, end, backspace, backspace]
  - snapshot: edited
  - key: enter
  - check: {said: {a: [0123456789abcdefghijklmnopqrst]}}
