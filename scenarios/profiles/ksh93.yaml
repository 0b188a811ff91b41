description: The KornShell, 93u+m
extends: generic
programs: [ksh93, ksh]
args: [-i]
version: {command: ["{shell}", --version], pattern: '93u\+m/(\d+(?:\.\d+)+)'}
features: [
  pipefail, history, line-editor, job-bare, jobs-changed, jobs-in-subshells, disown, suspend, stop, child-trap,
  kill-continues, exit-warning, hangup-jobs, mode-repair, mode-adoption, nonblock-repair, kept-statuses]
