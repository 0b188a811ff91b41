title: ^C on a pipeline abandons the rest of the line too
level: common
source: bash, dash and zsh abandon it
requires: [pipelines, lists, line-abandon]
steps:
  - type: nap a | nap b; say c next
  - key: ^C
  - type: say z ok
  - check: {gone: [a, b], never_ran: c, said: {z: ok}}
  - snapshot: end
