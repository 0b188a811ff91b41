description: Any POSIX shell; nothing is assumed about its prompt
env: {PS1: "$ ", PS2: "> "}
features: [pipelines, fg, status]
wording:
  job: '\[{job}\]'
  current: '\[{job}\]\s*\+'
  previous: '\[{job}\]\s*-'
  running: '(?i)\brunning\b'
  stopped: '(?i)\b(stopped|suspended)\b'
  done: '(?i)\bdone\b'
  failed: '(?i)\b(done ?\(\d+\)|exit \d+)'
  killed: '(?i)\b(killed|terminated|interrupt|hangup|quit|signal|sig[a-z]+)'
