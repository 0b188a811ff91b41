title: A job that ends after bg is reaped and reported
level: posix
source: XCU 2.11
requires: [suspension, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: bg %1
  - release: a
  - type: ""
  - check: {gone: a}
  - expect: {job: 1, state: done, since: start}
    when: notices
  - snapshot: end
