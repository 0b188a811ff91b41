title: ^C interrupts a builtin's redirection that is blocked on a FIFO
level: common
source: XSH open, EINTR
requires: [redirections, jobs, builtin-redirections]
files: {fifo: {fifo: true}}
steps:
  - type: jobs > fifo
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
