title: An argument to a batch file stays text, or is refused
only_on: windows
source: CreateProcessW, in the Win32 documentation
requires: [quotes, status]
files:
  pass.cmd: "@args a %1 %2\r\n"
steps:
  - type: ./pass 'x & say injected' 'y|z'
  - check: {said: {a: ['["x & say injected" "y|z"]']}, never_ran: [injected]}
  - type: ./pass '" & say injected'
  - expect: batch file
  - status: 126
  - check: {never_ran: [injected]}
