title: wait in a subshell does not wait for the parent's jobs
level: posix
source: XCU wait, DESCRIPTION and APPLICATION USAGE
requires: [background, subshells, wait]
steps:
  - type: nap a &
  - type: (wait)
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {running: a}
  - snapshot: end
