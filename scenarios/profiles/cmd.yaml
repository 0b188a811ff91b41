# cmd has no job control. This has run on Wine 8.0's cmd only, which
# calls itself 10.0.18362.
description: The Windows command interpreter
programs: [cmd]
args: [/d]
version: {command: ["{shell}", /c, ver], pattern: '(\d+\.\d+\.\d+)'}
features: [redirections, append, redirect-fd, status, cd, exit, exit-status]
spell:
  - {from: '\$\?', to: '%errorlevel%'}
  - {from: /dev/null, to: NUL}
  - {from: '^cd$', to: 'cd %HOME%'}
deviations:
  - {scenario: keys/end-of-file, reason: "^D is an ordinary character on a Windows console", versions: ["10.0.18362"]}
  - {scenario: leaving/end-of-file, reason: "^D is an ordinary character on a Windows console", versions: ["10.0.18362"]}
  - {scenario: keys/interrupt, reason: "Wine's cmd exits on ^C", versions: ["10.0.18362"]}
  - {scenario: keys/interrupt-grandchildren, reason: "Wine's cmd exits on ^C", versions: ["10.0.18362"]}
  - {scenario: keys/prompt-interrupt, reason: "Wine's cmd exits on ^C", versions: ["10.0.18362"]}
  - {scenario: status/keys, reason: "Wine's cmd exits on ^C", versions: ["10.0.18362"]}
  - {scenario: windows/interrupt-handled, reason: "Wine's cmd exits on ^C", versions: ["10.0.18362"]}
  - {scenario: terminal/failed-redirection, reason: "Wine's cmd leaves errorlevel alone when a redirection fails", versions: ["10.0.18362"]}
