title: "%- names the previous job"
level: posix
source: XBD 3.182
requires: [suspension, fg, job-current]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: nap c
  - key: ^Z
  - type: fg %-
  - check: {running: b, stopped: [a, c]}
  - key: ^Z
  - type: fg %-
  - check: {running: c, stopped: [a, b]}
  - snapshot: end
