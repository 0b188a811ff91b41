title: A program that handles ^C stays in the foreground, and keeps its own status
only_on: windows
source: HandlerRoutine, in the Windows Console documentation
requires: [status]
steps:
  - type: reader a catch=INT
  - key: [^C, ^C]
  - type: still here
  - key: ^D
  - check: {gone: [a], said: {a: [caught INT, caught INT, read still here, end of input]}}
  - status: 0
