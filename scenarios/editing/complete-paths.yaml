title: Tab completes and quotes paths, and lists the choices
level: common
source: refsh's manual, Editing
requires: [refsh-editor]
files: {folder/: "", folder/note one: "", folder/note two: ""}
steps:
  - send: args a fo
  - key: [tab, tab, tab]
  - snapshot: listed
  - key: [t, tab, enter]
  - check: {said: {a: ['["folder/note two"]']}}
