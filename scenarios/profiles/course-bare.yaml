description: As course, but a job is always named, and by its bare number (fg 1)
extends: course
spell:
  - {from: '\b(fg|bg|kill|stop) %(\d+)', to: '{1} {2}'}
lacks: [default-job]
