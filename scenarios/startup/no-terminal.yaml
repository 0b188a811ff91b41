title: Without a controlling terminal the shell runs commands, with job control off
level: common
source: bash and dash turn job control off when they have no controlling terminal
start: {as: detached}
steps:
  - type: nap a
  - check: {running: a, same_group: [a, shell]}
  - release: a
  - check: {gone: a}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
