title: exit does not warn of a stopped job that has since ended
level: common
source: bash manual, Job Control Basics
requires: [suspension, fg, exit]
steps:
  - type: nap a
  - key: ^Z
  - type: fg %1
  - release: a
  - type: exit
  - check: {ended: shell}
  - snapshot: end
