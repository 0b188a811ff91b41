title: The shell goes on reading after a job leaves the terminal non-blocking
level: common
source: XCU sh, STDIN
requires: [tty-modes, descriptors, nonblock-input]
steps:
  - type: nap a nonblock exit
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
