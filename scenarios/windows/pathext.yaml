title: PATHEXT decides which file a bare name runs
only_on: windows
source: The path command, in the Windows commands documentation
requires: [variables]
files:
  tool.bat: "@say bat\r\n"
  tool.cmd: "@say cmd\r\n"
steps:
  - type: ./TOOL
  - check: {gone: [bat], never_ran: [cmd]}
  - type: PATHEXT='.CMD;.EXE'
  - type: ./tool
  - check: {gone: [cmd]}
