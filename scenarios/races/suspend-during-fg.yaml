title: ^Z at any instant of fg leaves the job stopped whole or running whole
level: common
source: the key may come between the hand-over and SIGCONT
requires: [pipelines, suspension, fg]
steps:
  - type: nap a | nap b
  - key: ^Z
  - repeat: 20
    steps:
      - type: fg %1
        then: ^Z
        sweep: 1ms
      - check: {no_half_stop: true}
      - key: ^Z
      - check: {stopped: [a, b]}
      # The key may have cut the line short.
      - key: ^C
      - type: say z ok
      - check: {said: {z: ok}}
