title: ^Z in a command substitution does not hang the shell
level: common
source: bash manual, Signals; a substitution is no job, so nothing could resume it
requires: [substitution, suspension]
steps:
  - type: say b $(nap a)
  - key: ^Z
  # Either the key was ignored and ^C ends the command, or the prompt is back.
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
