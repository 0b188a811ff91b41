title: "%prefix names the job whose command begins so"
level: posix
source: XBD 3.182
requires: [suspension, fg, job-prefix]
steps:
  - type: nap a wait say=reader
  - key: ^Z
  - type: reader b
  - key: ^Z
  - type: nap c
  - key: ^Z
  - type: fg %rea
  - check: {running: b, stopped: [a, c]}
  - snapshot: end
