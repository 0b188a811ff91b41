title: kill sends STOP, CONT, INT, TERM and KILL to a job's whole tree
only_on: windows
source: XCU kill
requires: [background, kill, kill-signals, wait, wait-operands, status]
steps:
  - type: nap a fork=b &
  - type: kill -STOP %1
  - check: {stopped: [a, b]}
  - type: kill -CONT %1
  - check: {running: [a, b]}
  - type: kill -INT %1; wait %1
  - check: {gone: [a, b]}
  - status: INT
  - type: nap c fork=d &
  - type: kill %1; wait %1
  - check: {gone: [c, d]}
  - status: TERM
  - type: nap e fork=f &
  - type: kill -KILL %1; wait %1
  - check: {gone: [e, f]}
  - status: KILL
