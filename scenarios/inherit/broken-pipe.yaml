title: A pipeline's writers end when their reader has gone
level: posix
source: XCU 2.9.2; XSH write, EPIPE
requires: [pipelines]
steps:
  - type: flood a | relay b | nap c
  - release: c
  - check: {ended: [a, b], gone: c}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
