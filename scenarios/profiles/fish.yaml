description: The friendly interactive shell
extends: generic
programs: [fish]
args: [-i]
files:
  .config/fish/config.fish: |
    set fish_greeting
    set fish_autosuggestion_enabled 0
    function fish_prompt; printf '$ '; end
  # Without this folder, fish starts a program that reads every manual page.
  .local/share/fish/generated_completions/: ""
version: {command: ["{shell}", --version], pattern: 'version (\d+(?:\.\d+)+)'}
idle_threads: true
lacks: [
  leaves-jobs,
  redirect-first, here-documents, subshells, compound-jobs, markers, job-current, job-prefix, job-search, announcements,
  notice-status, wait-operands, notify, option-flags, posix-shell]
features: [
  history, line-editor, jobs-in-subshells, disown, suspend, exit-warning, hangup-jobs, mode-repair, mode-adoption,
  nonblock-repair]
spell:
  - {from: '\$\?', to: $status}
  - {from: '\$!', to: $last_pid}
  - {from: '^(\w+)\(\) \{ (.*); \}$', to: 'function {1}; {2}; end'}
  - {from: '; do (.*); done', to: '; {1}; end'}
  - {from: '^set -m$', to: status job-control full}
  - {from: '^set \+m$', to: status job-control none}
  - {from: '^\. ', to: 'source '}
wording:
  job: '^{job}\s|\b[Jj]ob {job}\b'
  done: '\bhas ended\b'
