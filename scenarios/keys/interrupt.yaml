title: ^C ends the foreground job and not the shell, time after time
level: posix
source: XBD 11.1.9; XCU 2.11
steps:
  - type: nap a
  - key: ^C
  - check: {gone: a}
  - check: {terminal: shell}
    when: terminal-owner
  - type: nap b
  - key: ^C
  - check: {gone: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
