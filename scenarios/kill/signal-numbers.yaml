title: kill knows the standard's signal numbers
level: posix
source: XCU kill, -signal_number, in the XSI option [kill-number]
requires: [signals, background, redirections, kill, kill-signals, posix-shell]
steps:
  - type: nap a catch=USR1,HUP,INT,QUIT,ABRT,ALRM,TERM > out &
  # A kill that takes no signal might take -1 for a pid, and so signal every process of the user.
  - type: kill -USR1 %1
  - check: {said: {a: caught USR1}}
    given: true
  - type: kill -1 %1
  - type: kill -2 %1
  - type: kill -3 %1
  - type: kill -6 %1
  - type: kill -14 %1
  - type: kill -15 %1
  - check: {said: {a: [caught USR1, caught HUP, caught INT, caught QUIT, caught ABRT, caught ALRM, caught TERM]}}
