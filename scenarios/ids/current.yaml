title: "%% and %+ name the current job"
level: posix
source: XBD 3.182
requires: [suspension, fg, job-current, job-bare]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: fg %%
  - check: {running: b, stopped: a}
  - key: ^Z
  - type: fg %+
  - check: {running: b, stopped: a}
  - snapshot: end
