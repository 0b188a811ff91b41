title: less suspends and resumes, and redraws its page
level: common
source: less catches SIGTSTP to restore the terminal, then stops
requires: [signals, suspension, fg]
programs: [less]
files: {page: "the only line\n"}
steps:
  - type: less page
  - key: ^Z
  - check: {stopped: less, terminal: shell}
  - type: say z ok
  - check: {said: {z: ok}}
  - type: fg %1
  - check: {running: less, terminal: less, modes: {icanon: false}}
  - expect: {text: the only line, screen: true}
  - key: q
  - check: {gone: less, terminal: shell}
