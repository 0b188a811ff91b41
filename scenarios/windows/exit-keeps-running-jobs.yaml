title: A running job outlives a shell that exits in order
only_on: windows
source: XCU exit
requires: [job-objects, background, exit]
steps:
  - type: nap a &
  - type: exit
  - check: {shell_exited: 0, running: [a]}
