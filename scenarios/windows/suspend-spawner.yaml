title: ^Z leaves nothing running in a job that keeps starting processes
only_on: windows
source: XCU 2.11
requires: [suspension, subshells, loops, fg]
steps:
  - type: (while :; do quit a 0; done)
    then: ^Z
    after: 1s
  - repeat: 8
    steps:
      - check: {no_half_stop: true, stopped: [subshell]}
      - type: fg %1
        then: ^Z
        after: 200ms
        sweep: 200ms
