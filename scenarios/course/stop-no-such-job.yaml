title: stop on a job that does not exist stops no other, nor the shell
level: course
source: csh, stop
requires: [stop, background]
steps:
  - type: nap a &
  - type: stop %7
  - expect: {wording: no-such-job}
  - type: say z ok
  - check: {running: [a, shell], said: {z: ok}}
  - snapshot: end
