title: ^R finds older and older lines, and ^G gives up
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
steps:
  - type: say a apple
  - type: say b apricot
  - type: say c cherry
  - key: [^R, a, p]
  - check: {cursor_line: "(reverse-i-search)`ap': say b apricot"}
  - key: [^R, enter]
  - expect: {line: "a: apple"}
  - key: [^R, z]
  - snapshot: failed
  - key: ^G
  - check: {cursor_line: $}
