title: ^C interrupts a program's redirection that is blocked on a FIFO
level: common
source: XSH open, EINTR
requires: [redirections]
files: {fifo: {fifo: true}}
steps:
  - type: reader a < fifo
  - key: ^C
  - check: {descendants: 0, never_ran: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
