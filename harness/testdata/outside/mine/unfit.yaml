title: A scenario that needs what bash lacks
requires: [telepathy]
steps:
  - check: {running: shell}
