title: Paths may have a drive, and either kind of slash
only_on: windows
source: Naming Files, Paths, and Namespaces, in the Win32 documentation
requires: [cd, quotes, redirections, variables]
files: {sub/deep/: "", sub/one.txt: ""}
steps:
  - type: cd '{dir}\sub\deep'
  - type: nap a cwd exit
  - type: cd ..
  - type: say b "$PWD"/*.txt > "$PWD/../out"
  - type: '''{dir}\..\bin\nap'' c cwd exit'
  - type: cd "$OLDPWD"; nap d cwd exit
  - check: {said: {a: [in sub/deep], c: [in sub], d: [in sub/deep]}}
  - type: relay e < ../../out
  - expect: {pattern: '(?s)b: [A-Z]:/.*one\.txt'}
