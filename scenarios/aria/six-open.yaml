title: Every stage gets six streams, the extra ones on the null device
level: aria
source: docs/supervisor.md, Six streams
requires: [aria, descriptors]
steps:
  - type: set -o hexstream
  - type: plain a | (plain b; say c)
  - check:
      fds: {a: [0, 1, 2, 3, 4, 5], b: [0, 1, 2, 3, 4, 5]}
      open: {a: {3: "null", 4: "null", 5: "null"}, b: {3: "null", 4: "null", 5: "null"}}
  - snapshot: end
