title: Each job has a Job Object of its own, which holds its descendants
only_on: windows
source: Job Objects, in the Win32 documentation
requires: [job-objects, pipelines, background]
steps:
  - type: nap a fork=b | nap c &
  - type: nap d
  - check: {running: [a, b, c, d], same_group: [a, b, c], apart: [shell, a, d], parent: {b: a}}
  - snapshot: two-jobs
