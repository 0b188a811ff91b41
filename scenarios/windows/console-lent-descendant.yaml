title: A listed program that a job starts has the console until it ends
only_on: windows
source: docs/windows.md
requires: [console-choice]
steps:
  - type: REFSH_CONSOLE=nap reader a fork=pager+wait+ask+exit
  - release: pager
  - type: for the pager
  - check: {gone: [pager], said: {pager: [password?, read for the pager]}}
  - type: for a
  - check: {said: {a: [read for a]}}
  - key: ^Z
  - check: {stopped: [a]}
