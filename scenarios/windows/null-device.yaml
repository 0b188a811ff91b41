title: /dev/null is NUL
only_on: windows
source: XBD 10.1
requires: [redirections, status]
steps:
  - type: say a hidden > /dev/null
  - absent: "a: hidden"
  - status: 0
  - type: reader b < /dev/null
  - check: {said: {a: [hidden], b: [end of input]}}
