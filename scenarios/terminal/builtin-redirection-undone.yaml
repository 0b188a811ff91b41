title: Redirecting a builtin leaves the shell's own output on the terminal
level: posix
source: XCU 2.7, 2.13
requires: [redirections, jobs]
steps:
  - type: jobs > out
  - type: say a hello
  - expect: "a: hello"
  - snapshot: end
