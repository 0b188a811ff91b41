title: Commands joined by ; run one after the other, each as a job of its own
level: course
source: XCU 2.9.3, sequential lists
requires: [lists]
steps:
  - type: nap a; nap b ; say c last
  - check: {running: a, never_ran: [b, c]}
  - release: a
  - check: {gone: a, running: b, leader: b, never_ran: c}
  - check: {terminal: b}
    when: terminal-owner
  - snapshot: second
  - release: b
  - expect: "c: last"
