description: GNU bash
extends: generic
programs: [bash]
args: [--norc, --noprofile, -i]
version: {command: ["{shell}", --version], pattern: 'version (\d+\.\d+\.\d+)'}
features: [
  pipefail, pipe-stderr, redirect-both, history, line-editor, job-bare, job-commands, jobs-filters, jobs-changed,
  jobs-in-subshells, disown, disown-options, suspend, wait-next, child-trap, kill-continues, exit-warning, checkjobs,
  hangup-jobs, mode-repair, mode-adoption, nonblock-repair,
  job-previous-alone, ascending-numbers, kept-statuses]
spell:
  - {from: '^set -o checkjobs$', to: shopt -s checkjobs}
