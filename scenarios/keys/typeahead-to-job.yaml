title: Text typed before a job reads reaches that job
level: common
source: XBD 11.1.5
steps:
  - type: nap a wait read exit
  - type: hello
  - release: a
  - check: {gone: a, said: {a: read hello}}
  - snapshot: end
