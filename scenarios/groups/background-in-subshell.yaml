title: A background command inside a subshell gets no group of its own
level: common
source: bash and dash turn job control off in a subshell
requires: [background, lists, background-lists, subshells, job-groups]
steps:
  - type: (nap a & nap b; say c)
  - check: {running: [a, b], same_group: [a, b], apart: [b, shell]}
  - check: {terminal: b}
    when: terminal-owner
  - snapshot: end
