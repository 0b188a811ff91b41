title: ^D ends a reader, not the shell
level: common
source: XBD 11.1.9, EOF
steps:
  - type: reader a
  - key: ^D
  - check: {gone: a, said: {a: end of input}}
  - type: say z ok
  - check: {said: {z: ok}}
  - snapshot: end
