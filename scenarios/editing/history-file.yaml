title: Two shells at once add to one history file, and a new one starts from it
level: common
source: refsh's manual, History
requires: [refsh-editor]
files: {saved: "say a old\n"}
start: {env: {HISTFILE: saved}}
steps:
  - type: "{shell} {args}"
  - key: [up, up]
  - check: {cursor_line: $ say a old}
  - key: ^U
  - type: say b inner
  - type: exit
  - type: say c outer &&
  - type: say d outer
  - type: relay e <saved
  - expect: {pattern: 'say b inner\nexit\nsay c outer &&\n\s*say d outer\nrelay e <saved'}
  - snapshot: end
