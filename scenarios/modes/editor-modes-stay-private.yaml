title: The line editor's modes do not reach a new job
level: common
source: programs expect the terminal as the shell found it
steps:
  - type: nap a
  - check: {modes: {echo: true, icanon: true, isig: true}}
  - check: {modes: {icrnl: true, opost: true, onlcr: true, iexten: true}}
    when: signals
  - release: a
  - type: nap b
  - check: {modes: {echo: true, icanon: true, isig: true}}
  - snapshot: end
