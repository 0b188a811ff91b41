title: A stage that SIGPIPE ends is not described
level: common
source: SIGPIPE is the ordinary end of a writer
requires: [pipelines, quiet-signals, signals]
steps:
  - type: flood a | quit b 0
  - check: {gone: [a, b]}
  - absent: {pattern: '(?i)pipe'}
  - snapshot: end
