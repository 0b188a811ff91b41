title: ">>, >& and |& leave no extra descriptor in the job"
level: course
source: a stray descriptor keeps a file or a pipe open
requires: [append, redirect-both, pipe-stderr, pipelines, background, descriptors]
steps:
  - type: plain a >> one &
  - type: plain b |& plain c >& two
  - check: {fds: {a: [0, 1, 2], b: [0, 1, 2], c: [0, 1, 2]}}
  - check: {open: {a: {1: file, 2: terminal}, b: {1: pipe, 2: pipe}, c: {0: pipe, 1: file, 2: file}}}
  - snapshot: running
