title: "|& pipes standard error too, of that stage only"
level: course
source: csh and bash define a |& b as a 2>&1 | b
requires: [pipelines, pipe-stderr]
steps:
  - type: nap a say=out warn=err |& relay b warn=own | reader c
  - check: {said: {c: ["read a: out", "read a: err"]}}
  - expect: {line: "b: own"}
  - snapshot: flowing
