title: A line that a job has not read goes to the shell
only_on: windows
source: XBD 11.1.5
steps:
  - type: nap a read
  - send: "first\rsay b second\r"
  - check: {said: {a: [read first]}, never_ran: [b]}
  - release: a
  - check: {said: {b: [second]}}
