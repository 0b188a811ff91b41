title: The job that stopped last is current, whatever its number
level: posix
source: XCU fg, OPERANDS; jobs, STDOUT
requires: [suspension, jobs, fg, markers]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: fg %1
  - key: ^Z
  - type: jobs
  - expect: [{state: stopped, command: nap a, marker: current}, {state: stopped, command: nap b, marker: previous}]
  - snapshot: end
