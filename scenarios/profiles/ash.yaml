description: BusyBox ash
extends: generic
programs: [busybox, ash]
argv0: ash
args: [-i]
version: {command: ["{shell}", --help], pattern: 'BusyBox v(\d+(?:\.\d+)+)'}
features: [pipefail, redirect-both, history, line-editor, job-bare, wait-next, exit-warning, mode-adoption, kept-statuses, jobs-in-subshells]
