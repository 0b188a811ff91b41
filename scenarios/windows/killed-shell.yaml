title: A killed shell leaves nothing of its running, stopped and foreground jobs
only_on: windows
source: JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE, in the Win32 documentation
requires: [job-objects, background, suspension]
steps:
  - type: nap a fork=b &
  - type: nap c
  - key: ^Z
  - type: nap d fork=orphan exit
  - type: nap e
  - check: {running: [a, b, orphan, e], stopped: [c], gone: [d]}
  - signal: {name: KILL, to: shell}
  - check: {shell_exited: KILL, gone: [a, b, c, orphan, e], descendants: 0}
