title: When bg resumes the current job, a job that is still stopped becomes current
level: posix
source: XCU jobs, STDOUT
requires: [suspension, jobs, bg, markers]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b
  - key: ^Z
  - type: bg %2
  - type: jobs
  - expect: {job: 1, marker: current}
  - snapshot: end
