title: A program named in REFSH_CONSOLE reads the console itself, and gets its Ctrl+C
only_on: windows
source: docs/windows.md
requires: [console-choice, background, status]
steps:
  - type: nap behind &
  - type: REFSH_CONSOLE=nap nap a catch=INT mode=isig ask
  - type: secret
  - check: {said: {a: [modes isig, password?, read secret]}}
  - absent: {line: secret}
  - key: ^C
  - check: {said: {a: [modes isig, password?, read secret, caught INT]}, running: [a, behind]}
  - release: a
  - status: 0
  - type: nap b
  - key: ^Z
  - check: {stopped: [b]}
