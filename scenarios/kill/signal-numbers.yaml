title: kill knows the standard's signal numbers
level: posix
source: XCU kill, -signal_number, in the XSI option [kill-number]
requires: [signals, background, redirections, kill, kill-signals, posix-shell]
steps:
  - type: nap a catch=HUP,INT,QUIT,ABRT,ALRM,TERM > out &
  # This goes first: a kill that took -1 for a pid would signal every process of the user.
  - type: kill -14 %1
  - check: {said: {a: caught ALRM}}
  - type: kill -1 %1
  - type: kill -2 %1
  - type: kill -3 %1
  - type: kill -6 %1
  - type: kill -15 %1
  - check: {said: {a: [caught ALRM, caught HUP, caught INT, caught QUIT, caught ABRT, caught TERM]}}
