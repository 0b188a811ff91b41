title: A stopped job's console modes are put aside, and a killed job's are dropped
only_on: windows
source: XCU 2.11
requires: [suspension, fg, mode-repair]
steps:
  - type: nap a modes=-echo
  - check: {modes: {echo: false, icanon: true}}
  - key: ^Z
  - type: nap b
  - check: {modes: {echo: true, icanon: true}}
  - release: b
  - type: fg %1
  - check: {modes: {echo: false, icanon: true}}
  - key: ^C
  - type: nap c
  - check: {gone: [a], modes: {echo: true, icanon: true}}
