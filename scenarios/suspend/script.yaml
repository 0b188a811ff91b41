title: A script is suspended and resumed whole
level: posix
source: XCU 2.11, on a pipeline's descendants
requires: [suspension, fg, scripts]
files: {script: "nap a\nsay b next\n"}
steps:
  - type: "{shell} script"
  - key: ^Z
  - check: {stopped: a, never_ran: b}
  - type: say z ok
  - check: {said: {z: ok}}
  - type: fg %1
  - release: a
  - check: {said: {b: next}}
  - snapshot: end
