title: A disowned job is reaped, without a notice
level: common
source: a disowned job is still the shell's child
requires: [background, disown]
steps:
  - type: nap a &
  - type: disown %1
  - mark: disowned
  - release: a
  - type: say z ok
  - check: {said: {z: ok}}
  - check: {gone: a}
  - absent: {job: 1, since: disowned}
  - snapshot: end
