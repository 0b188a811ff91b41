# It does not extend generic, so a feature that the suite gains is not asked of
# students until it is listed here.
description: A good student's shell, with no variables and any prompt or none
features: [
  pipelines, background, lists, background-lists, redirections, append, redirect-first, pipe-stderr, redirect-both,
  quotes, job-groups, suspension, jobs, fg, bg, default-job, kill, kill-continues, stop, announcements, notices,
  mode-repair, mode-adoption, mode-failure, cd, history, exit, background-start, outside-continue]
# Courses differ in their messages, and few ask for an exit code or a marker.
wording:
  job: '(?i)\[ *%?{job} *\]|\bjob[ #%]*{job}\b|^[(%]?{job}[ \t:.)]'
  running: '(?i)\b(running|background|continued|active)\b'
  stopped: '(?i)\b(stopped|suspended|paused)\b'
  done: '(?i)\b(done|finished|completed?|exited|ended|terminated)\b'
  killed: '(?i)\b(killed|terminated|interrupt(ed)?|hangup|quit|signal(l?ed)?|sig[a-z]+|done|finished|completed?|exited|ended)\b'
  by-sigterm: '(?i)\b(terminated|killed|(sig)?term|signal(l?ed)?|done|finished|completed?|exited|ended)\b'
  by-sigkill: '(?i)\b(terminated|killed|(sig)?kill|signal(l?ed)?)\b'
  by-sigsegv: '(?i)\b(terminated|killed|segmentation|(sig)?segv|signal(l?ed)?)\b'
  no-such-job: "(?i)no (\\w+ )?job|no such|not? (found|exist|valid|a job)|n't|cannot|invalid|unknown|\\bbad\\b|error|usage"
