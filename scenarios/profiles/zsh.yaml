description: zsh, in its native mode
extends: generic
lacks: [leaves-jobs]
programs: [zsh]
args: [-f, -i]
version: {command: ["{shell}", --version], pattern: 'zsh (\d+(?:\.\d+)+)'}
features: [
  pipefail, pipe-stderr, redirect-both, history, line-editor, job-bare, job-commands, jobs-filters, jobs-in-subshells,
  disown, suspend, child-trap, kill-continues, exit-warning, checkjobs, hangup-jobs, mode-repair, mode-adoption,
  nonblock-repair, kept-statuses]
spell:
  - {from: '^set -b$', to: setopt notify}
  - {from: '^set \+b$', to: unsetopt notify}
  - {from: '^set -o checkjobs$', to: setopt check_jobs check_running_jobs}
wording:
  # The notice of a foreground job's stop has no number.
  job: '\[{job}\]|^zsh: suspended'
