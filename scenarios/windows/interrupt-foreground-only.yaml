title: ^C reaches the foreground job's descendants, and no other job
only_on: windows
source: XCU 2.11; Console Process Groups, in the Windows Console documentation
requires: [pipelines, background, suspension, status]
steps:
  - type: nap stopped
  - key: ^Z
  - type: nap behind fork=below &
  - type: nap a fork=b | nap c
  - check: {running: [a, b, c]}
  - key: ^C
  - check: {gone: [a, b, c], running: [behind, below, shell], stopped: [stopped]}
  - status: INT
  - snapshot: interrupted
