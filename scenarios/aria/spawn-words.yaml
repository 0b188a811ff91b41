title: spawn makes each word one argument, never split, globbed or parsed
level: aria
source: docs/supervisor.md, spawn
requires: [aria]
files: {match: ""}
steps:
  - type: x='one two'; y='*'; z='$(say b); >out'; none=
  - type: spawn args a $x $y $none $z * $(echo 1 2)
  - expect: 'a: ["one two" "*" "" "$(say b); >out" "*" "1 2"]'
  - check: {never_ran: b, no_files: out}
  - snapshot: end
