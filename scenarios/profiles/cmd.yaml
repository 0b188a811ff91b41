# cmd has no job control. This has run on Wine's cmd only.
description: The Windows command interpreter
programs: [cmd]
args: [/d]
env: {PROMPT: "$$ "}
features: [redirections, append, redirect-fd, status, cd, exit, exit-status]
spell:
  - {from: '\$\?', to: '%errorlevel%'}
  - {from: /dev/null, to: NUL}
  - {from: '^cd$', to: 'cd %HOME%'}
