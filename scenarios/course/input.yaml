title: < makes a file the command's input, and leaves the shell's own alone
level: course
source: XCU 2.7.1
requires: [redirections]
files: {in: "one\ntwo\n"}
steps:
  - type: reader a < in
  - check: {said: {a: [read one, read two, end of input]}, gone: a}
  - type: say b back
  - expect: "b: back"
  - snapshot: read
