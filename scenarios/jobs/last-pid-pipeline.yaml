title: $! is the last stage of a background pipeline, or the subshell that runs it
level: posix
source: XCU 2.5.2, 2.9.3.1
requires: [pipelines, background, last-pid, wait, wait-operands]
steps:
  - type: nap a | nap b &
  - type: wait $!
  - release: a
  - tell: {b: exit=7}
  - status: 7
  - snapshot: end
