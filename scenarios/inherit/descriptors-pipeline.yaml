title: Each stage of a pipeline has its own ends of the pipes, and no others
level: common
source: a stray end of a pipe keeps its reader from seeing end of file
requires: [signals, pipelines]
steps:
  - type: plain a | plain b | plain c | plain d
  - check: {fds: {a: [0, 1, 2], b: [0, 1, 2], c: [0, 1, 2], d: [0, 1, 2]}}
  - check: {open: {a: {0: terminal, 1: pipe}, b: {0: pipe, 1: pipe, 2: terminal}, d: {0: pipe, 1: terminal}}}
  - snapshot: end
