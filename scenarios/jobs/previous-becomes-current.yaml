title: The previous job becomes current when the current one ends
level: posix
source: XCU jobs, STDOUT
requires: [suspension, jobs, fg, markers]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: nap c
  - key: ^Z
  - type: fg %3
  - release: c
  - type: jobs
  - expect: [{job: 2, marker: current}, {job: 1, marker: previous}]
  - snapshot: end
