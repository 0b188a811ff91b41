title: ^Z in a pipeline that ends in a builtin does not hang the shell
level: common
source: XCU 2.11, on commands that the shell itself executes
requires: [pipelines, suspension, read]
steps:
  - type: nap a | read x
  - key: ^Z
  # Either the key was ignored and ^C ends the command, or the prompt is back.
  - key: ^C
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
