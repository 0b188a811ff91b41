title: A listed program that a job starts has the console until it ends
only_on: windows
source: docs/windows.md
requires: [console-choice, command-option, lists]
steps:
  # No probe can be the parent: they are links to one file, and a child may go by its parent's name.
  - type: REFSH_CONSOLE=nap {shell} -c 'nap pager wait ask exit; reader a'
  # Nobody reads the console yet, so a shell that kept it would hold this line for a.
  - type: for the pager
  - release: pager
  - check: {gone: [pager], said: {pager: [password?, read for the pager]}}
  - type: for a
  - check: {said: {a: [read for a]}}
  - key: ^Z
  - check: {stopped: [a]}
