title: A redirection may stand before the command, or among its words
level: course
source: XCU 2.9.1
requires: [redirections, redirect-first]
files: {in: "text\n"}
steps:
  - type: < in > out relay a
  - check: {files: {out: text}}
  - type: args b one > words two
  - check: {files: {words: 'b: ["one" "two"]'}}
  - snapshot: written
