description: Yet another shell
extends: generic
programs: [yash]
args: [--norcfile, -i]
version: {command: ["{shell}", --version], pattern: 'version (\d+(?:\.\d+)+)'}
features: [
  pipefail, history, line-editor, job-bare, jobs-filters, jobs-changed, jobs-in-subshells, disown, suspend,
  exit-warning, mode-adoption]
