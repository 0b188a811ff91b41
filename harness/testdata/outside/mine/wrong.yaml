title: A claim that no shell meets
steps:
  - type: nap a
  - check: {stopped: a}
