title: Arguments reach a program as they were written
only_on: windows
source: CommandLineToArgvW, in the Win32 documentation
requires: [quotes]
steps:
  - type: args a '' 'x y' 'q"q' 'c:\d e\' '%PATH%' 'a&b' é
  - check: {said: {a: ['["" "x y" "q\"q" "c:\\d e\\" "%PATH%" "a&b" "é"]']}}
