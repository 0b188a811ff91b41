title: A script with CRLF line ends runs as one with LF
only_on: windows
source: docs/windows.md
requires: [scripts, here-documents, loops]
files:
  script.sh: "#!/bin/sh\r\nfor x in one; do\r\n  args a $x \\\r\n  two\r\ndone\r\nrelay b >out <<END\r\ntext\r\nEND\r\nquit c 3\r\n"
steps:
  - type: ./script.sh
  - check: {said: {a: ['["one" "two"]']}, files: {out: text}}
  - status: 3
