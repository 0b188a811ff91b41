title: bg sets $! to the job that it resumed
level: posix
source: XCU 2.5.2, on $!
requires: [background, last-pid, suspension, bg]
steps:
  - type: nap a
  - key: ^Z
  - type: nap b &
  - type: bg %1
  - type: say c $!
  - check: {said: {c: "{pid:a}"}}
  - snapshot: end
