title: A job gets no descriptor of an earlier job, nor does a background pipeline get strays
level: common
source: a stray end of a pipe keeps its reader from seeing end of file
requires: [signals, pipelines, background]
steps:
  - type: plain a | plain b &
  - type: plain c
  - check: {fds: {a: [0, 1, 2], b: [0, 1, 2], c: [0, 1, 2]}}
  - snapshot: end
