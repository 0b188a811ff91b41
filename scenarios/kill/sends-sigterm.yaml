title: kill sends SIGTERM, once
level: posix
source: XCU kill, DESCRIPTION
requires: [signals, background, kill]
steps:
  - type: nap a catch=TERM &
  # The job's output would race with the prompt.
  - type: kill %1
  - check: {running: a, said: {a: caught TERM}}
