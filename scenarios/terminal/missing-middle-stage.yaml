title: A pipeline whose middle command is missing leaves the terminal with the shell
level: common
source: the pipes of a stage that never ran must be closed
requires: [pipelines]
steps:
  - type: quit a 0 | no-such-command | relay b
  - check: {descendants: 0}
  - check: {terminal: shell}
    when: terminal-owner
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
