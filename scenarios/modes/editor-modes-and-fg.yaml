title: A job that began in the background gets ordinary modes from fg
level: common
source: programs expect the terminal as the shell found it
requires: [background, suspension, fg]
steps:
  - type: nap a &
  - type: fg %1
  - check: {modes: {echo: true, icanon: true, isig: true}}
  - key: ^Z
  - type: fg %1
  - check: {modes: {echo: true, icanon: true, isig: true}}
  - snapshot: end
