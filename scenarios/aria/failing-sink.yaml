title: A sink that fails is reported, and fails the job
level: aria
source: docs/supervisor.md, The data sink
requires: [aria]
files: {input: ""}
start: {size: 120x24}
steps:
  - type: set -o hexstream; exec 5<input
  - type: nap a put=5:data exit
  - expect: {pattern: "stddato: .*data of nap a.* was lost"}
  - status: 1
  - snapshot: end
