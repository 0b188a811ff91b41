description: The MirBSD Korn shell
extends: generic
programs: [mksh]
args: [-i]
env: {ENV: /dev/null}
version: {command: ["{shell}", -c, 'echo $KSH_VERSION'], pattern: 'KSH (R\d+)'}
features: [
  pipefail, history, line-editor, job-bare, jobs-changed, jobs-in-subshells, suspend, kill-continues, exit-warning,
  hangup-jobs, mode-repair, mode-adoption, mode-failure, nonblock-repair, kept-statuses]
