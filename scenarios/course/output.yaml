title: "> creates or empties a file, and takes standard output only"
level: course
source: XCU 2.7.2
requires: [redirections]
files: {old: "a line that is longer than what replaces it\n"}
steps:
  - type: nap a say=out warn=err exit > new
  - expect: {line: "a: err"}
  - check: {files: {new: "a: out"}}
  - type: say b short > old
  - check: {files: {old: "b: short"}}
  - type: say c back
  - expect: "c: back"
  - snapshot: written
