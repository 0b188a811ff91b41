title: After ^Z, $? is 128 plus the stop signal
level: common
source: bash manual, Exit Status
requires: [suspension]
steps:
  - type: nap a
  - key: ^Z
  - status: TSTP
  - snapshot: end
