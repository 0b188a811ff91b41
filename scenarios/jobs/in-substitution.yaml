title: $(jobs -p) sees the table
level: common
source: XCU jobs, APPLICATION USAGE
requires: [background, substitution, jobs, jobs-p, jobs-in-subshells]
steps:
  - type: nap a &
  - type: say b $(jobs -p)
  - check: {said: {b: "{pid:a}"}}
  - snapshot: end
