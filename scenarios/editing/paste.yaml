title: Pasted lines run only on Enter
level: common
source: refsh's manual, Editing
requires: [bracketed-paste, refsh-editor]
steps:
  - send: "\e[200~say a one\rsay b two\r\e[201~"
  - check: {never_ran: [a, b]}
  - key: enter
  - check: {said: {a: [one], b: [two]}}
  - snapshot: ran
