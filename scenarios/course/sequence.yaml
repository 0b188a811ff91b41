title: Commands joined by ; run one after the other, each as a job of its own
level: course
source: XCU 2.9.3, sequential lists
requires: [lists]
steps:
  - type: nap a; nap b ; say c last
  - check: {running: a, never_ran: [b, c]}
  - release: a
  - check: {gone: a, running: b, never_ran: c}
  - check: {leader: b}
    when: job-groups
  - check: {terminal: b}
    when: job-groups
  - snapshot: second
  - release: b
  - expect: "c: last"
