title: refsh -o hexstream gives a program streams that it can use
level: aria
source: docs/supervisor.md, Six streams
requires: [aria]
start: {args: [-o, hexstream]}
steps:
  - type: nap a put=3:debug put=5:data get=4 exit
  - check: {said: {a: [end of input]}, gone: a}
  - absent: [debug, data]
  - snapshot: end
