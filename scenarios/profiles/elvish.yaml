description: Elvish, which has background jobs but does not suspend or resume them
programs: [elvish]
args: [-norc]
# With no folder for its state, Elvish starts no history daemon beside the jobs.
env: {XDG_STATE_HOME: "{dir}/.no-state"}
files: {.no-state: ""}
version: {command: ["{shell}", -version], pattern: '(\d+(?:\.\d+)+)'}
features: [
  pipelines, background, lists, redirections, append, redirect-fd, quotes, substitution, functions, loops, cd, exit,
  exit-status, exec, command-option, scripts, line-editor,
  line-abandon, launch-signals, odd-start, nonblock-input, builtin-redirections]
spell:
  - {from: '\$\(', to: (}
  - {from: '^(\w+)\(\) \{', to: 'fn {1} {'}
  - {from: '^for x in (.*); do (.*); done', to: 'for x [{1}] { {2} }'}
  - {from: '^while true; do true; done', to: 'while $true { nop }'}
