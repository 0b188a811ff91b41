title: ">& sends standard output and standard error to one file, without overwriting either"
level: course
source: csh and bash define >& FILE as > FILE 2>&1
requires: [redirect-both]
steps:
  - type: nap a say=one warn=two say=three exit >& log
  - check: {files: {log: "a: one\na: two\na: three"}}
  - snapshot: written
