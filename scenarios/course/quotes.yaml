title: A quoted word is one argument, whatever blanks and operators it holds
level: course
source: XCU 2.2.3
requires: [quotes]
steps:
  - type: args a "two  words" "x | y; z &" "> f" last
  - check: {said: {a: '["two  words" "x | y; z &" "> f" "last"]'}, no_files: f}
  - snapshot: said
