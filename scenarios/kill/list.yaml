title: kill -l lists the signals' names
level: posix
source: XCU kill, -l
requires: [kill, kill-list]
steps:
  - type: kill -l
  - expect: [{pattern: 'HUP\b'}, {pattern: 'TERM\b'}, {pattern: 'TSTP\b'}, {pattern: 'CONT\b'}]
  - snapshot: end
