title: A foreground job that ^C ends is not described
level: common
source: the user pressed the key, and knows
requires: [quiet-signals]
steps:
  - type: nap a
  - key: ^C
  - check: {gone: a}
  - absent: {state: killed}
  - snapshot: end
