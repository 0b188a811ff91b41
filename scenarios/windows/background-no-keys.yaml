title: A background job gets no keystrokes, and reads after fg
only_on: windows
source: XCU 2.11 has it stop with SIGTTIN; here it waits
requires: [background, fg]
steps:
  - type: reader a &
  - type: say b for the shell
  - type: reader c
  - type: for c
  - key: ^D
  - type: fg %1
  - type: for a
  - check: {said: {a: [read for a], b: [for the shell], c: [read for c, end of input]}}
