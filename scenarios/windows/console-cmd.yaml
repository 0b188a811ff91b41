title: cmd, which needs a console, is usable with no set-up
only_on: windows
source: docs/windows.md
requires: [console-choice, status]
programs: [cmd]
steps:
  - type: cmd
  - type: set /a 6*7
  - expect: "42"
  - type: exit 3
  - status: 3
