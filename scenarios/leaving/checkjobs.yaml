title: With checkjobs, exit warns of running jobs and lists them
level: common
source: bash manual, The Shopt Builtin
requires: [background, exit, checkjobs]
steps:
  - type: set -o checkjobs
  - type: nap a &
  - type: exit
  - expect: [{wording: exit-warning}, {job: 1, state: running}]
  - check: {running: [shell, a]}
  - type: exit
  - check: {ended: shell}
  - snapshot: end
