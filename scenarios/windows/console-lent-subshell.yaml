title: An exported REFSH_CONSOLE holds for the programs of a subshell
only_on: windows
source: docs/windows.md
requires: [console-choice, subshells, lists]
steps:
  - type: export REFSH_CONSOLE=nap
  - type: (nap a wait ask exit; reader b)
  # Nobody reads the console yet, so a shell that kept it would hold this line for b.
  - type: for a
  - release: a
  - type: for b
  - check: {said: {a: [password?, read for a], b: [read for b]}}
  - key: ^Z
  - check: {stopped: [b]}
