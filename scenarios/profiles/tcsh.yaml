description: The TENEX C shell
extends: generic
programs: [tcsh]
args: [-f, -i]
version: {command: ["{shell}", --version], pattern: 'tcsh (\d+(?:\.\d+)+)'}
lacks: [
  redirect-fd, braces, compound-jobs, loops, functions, jobs-p, jobs-operands, wait-operands, traps, read, monitor,
  option-flags, posix-shell]
features: [
  pipe-stderr, redirect-both, history, stop, line-editor, job-bare, job-commands, suspend, kill-continues, exit-warning,
  hangup-jobs, mode-repair, mode-adoption, nonblock-repair, ascending-numbers]
spell:
  - {from: '\$\(([^)]*)\)', to: '`{1}`'}
  - {from: '\$\?', to: $status}
  - {from: '^set -b$', to: set notify}
  - {from: '^set \+b$', to: unset notify}
  - {from: '^\. ', to: 'source '}
  - {from: ' -- -', to: ' -'}
wording:
  # The notice of a foreground job's stop has no number.
  job: '\[{job}\]|^Suspended'
