title: A disowned job outlives a killed shell
only_on: windows
source: JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE, in the Win32 documentation
requires: [job-objects, background, disown]
steps:
  - type: nap a &
  - type: nap b fork=c &
  - type: disown %2
  - signal: {name: KILL, to: shell}
  - check: {shell_exited: KILL, gone: [a], running: [b, c]}
