title: $? is the foreground command's exit code
level: posix
source: XCU 2.8.2
steps:
  - type: quit a 3
  - status: 3
  - type: quit b 255
  - status: 255
  - type: quit c 0
  - status: 0
  - snapshot: end
