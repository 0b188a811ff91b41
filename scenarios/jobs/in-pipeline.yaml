title: jobs as a stage of a pipeline sees the table
level: common
source: XCU jobs allows it; scripts count jobs this way
requires: [pipelines, background, jobs, jobs-in-subshells]
steps:
  - type: nap a &
  - type: jobs | relay b
  - expect: {job: 1, state: running, command: nap a}
  - snapshot: end
