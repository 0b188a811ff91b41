description: Any POSIX shell; nothing is assumed about its prompt
env: {PS1: "$ ", PS2: "> "}
features: [
  pipelines, background, lists, background-lists, and-or, redirections, append, redirect-fd, redirect-first,
  here-documents, quotes, variables, status, last-pid, subshells, braces, compound-jobs, substitution, loops, functions,
  suspension, jobs, jobs-l, jobs-p, jobs-operands, fg, bg, default-job, markers, job-current, job-prefix, job-search,
  announcements, notices, kill, kill-signals, kill-pids, kill-list, wait, wait-operands, traps, read, cd, exit,
  exit-status, exec, eval, dot, monitor, notify, option-flags, command-option, scripts, posix-shell]
wording:
  job: '\[{job}\]'
  current: '\[{job}\]\s*\+'
  previous: '\[{job}\]\s*-'
  running: '(?i)\brunning\b'
  stopped: '(?i)\b(stopped|suspended)\b'
  done: '(?i)\bdone\b'
  failed: '(?i)\b(done ?\(\d+\)|exit \d+)'
  killed: '(?i)\b(killed|terminated|interrupt|hangup|quit|signal|sig[a-z]+)'
  exit-warning: '(?i)\b(stopped|suspended|running|active)\b.*\bjobs?\b|\bjobs?\b.*\b(stopped|suspended|running|active)\b'
