# The least that shows a feature to be there. A trial asks less than a scenario,
# so that a shell which has the feature and gets it wrong still claims it.
# A feature with no trial here is tried by the shortest scenarios that need it.
#
#   requires    features without which it is not tried
#   type, says  a line, and what the probe a must then have said
#   steps       as in a scenario
#   or          other steps, which show it as well
#   scenario    the suite's that shows it, where the shortest would mislead
#   spellings   tried in turn if the trial fails as it is written
#   by_hand     it is never learned
#   unless      conversations, any of which rules a spelling out by passing
#   only_if     conversations that must all pass before a spelling is tried
#   in_place_of a builtin; the spelling is ruled out if the shell knows that name

# How it finds programs, names jobs and leaves.
path-search: {type: say a x, says: x}
blank-lines: {steps: [{type: ''}, {type: say a x}, {check: {said: {a: x}}}]}
typeahead:
  steps: [{type: nap a}, {type: say b x}, {check: {running: a, never_ran: b}}, {release: a}, {check: {said: {b: x}}}]
job-operands:
  # fg has worked if the job has the terminal, or else if the shell waits for it.
  steps: [{type: nap a &}, {type: nap b &}, {check: {running: [a, b]}}, {type: fg %1},
          {check: &handed-over {terminal: a, apart: [a, shell]}}]
  or: [{type: nap a &}, {type: nap b &}, {check: {running: [a, b]}}, {type: fg %1},
       {type: say c x}, {check: {never_ran: c}}, {release: a}, {check: {said: {c: x}}}]
  spellings:
    - about: It names a job by its bare number, as in fg 1.
      from: '\b(fg|bg) %(\d+)'
      to: '{1} {2}'
      # Where the operand is a pid, 1 would be init, and its group every process.
      unless:
        - [{type: nap a &}, {type: 'fg {pid:a}'}, {check: *handed-over}]
        - [{type: nap a &}, {type: 'fg {pid:a}'}, {type: say c x}, {check: {never_ran: c}}, {release: a},
           {check: {said: {c: x}}}]
        - [{type: nap a &}, {signal: {name: STOP, to: a}}, {type: 'fg {pid:a}'}, {check: {running: a}}]
        - [{type: nap a &}, {signal: {name: STOP, to: a}}, {type: 'fg {pgid:a}'}, {check: {running: a}}]
    # This kind undoes a rule of the profile that learning starts from.
    - {about: 'It names a job with %, as in fg %1.', from: '\b(fg|bg) (\d+)\b', to: '{1} %{2}'}
default-job:
  steps: [{type: nap a &}, {type: say b x}, {check: {said: {b: x}}}, {type: fg}, {check: *handed-over}]
  or: [{type: nap a &}, {type: say b x}, {check: {said: {b: x}}}, {type: fg},
       {type: say c x}, {check: {never_ran: c}}, {release: a}, {check: {said: {c: x}}}]
kill:
  steps: [{type: nap a &}, {type: kill %1}, {check: {ended: a}}]
  spellings:
    - about: Its kill takes a job's bare number.
      from: '\bkill %(\d+)'
      to: 'kill {1}'
      # "kill 1" is typed only once a job has outlived being named by its pid, though it leads
      # a group and heeds the signal. A conversation that fails may do so for any reason, and shows nothing.
      only_if:
        - - type: nap a &
          - {tell: {a: default=TERM}, when: signals}
          - type: kill {pid:a}
          # A job's number so large may crash the shell.
          - check: &spared {running: a, leader: a, any_of: [{running: shell}, {ended: shell}]}
          - {signal: {name: TERM, to: a}, when: signals}
          - {check: {ended: a}, when: signals}
    - {about: Its kill takes a job with %., from: '\bkill (\d+)\b', to: 'kill %{1}'}
    - about: It kills with slay, which takes a job's number and a stage's.
      from: '\bkill %?(\d+)\b'
      to: 'slay {1} 0'
      only_if:
        - &slays [{type: nap a &}, {check: {running: a}}, {type: 'slay {pid:a}'}, {check: {ended: a}}]
        - [{type: nap a &}, {type: 'slay {pid:a} 0'}, {check: *spared}]
stop:
  steps: [{type: nap a &}, {type: stop %1}, {check: {stopped: a}}]
  spellings:
    - about: Its stop takes a job's bare number.
      from: '\bstop %(\d+)'
      to: 'stop {1}'
      only_if:
        - [{type: nap a &}, &heed {tell: {a: default=TSTP}, when: signals}, {type: 'stop {pid:a}'}, {check: *spared}]
        - &stoppable [{type: nap a &}, *heed, {check: {running: a}},
                      {signal: {name: TSTP, to: a}, when: signals}, {check: {stopped: a}, when: signals}]
    - about: It stops a job with halt, which takes a job's number and a stage's.
      from: '\bstop %?(\d+)\b'
      to: 'halt {1} 0'
      only_if:
        - *slays  # to any other shell, halt may be the system's
        - [{type: nap a &}, *heed, {type: 'halt {pid:a} 0'}, {check: *spared}]
        - *stoppable
exit:
  steps: [{type: say a x}, {type: exit}, {check: {shell_exited: 0-127}}]
  spellings:
    - {about: It leaves on quit., from: '^exit$', to: quit}
    - {about: It leaves on bye., from: '^exit$', to: bye}
    - {about: It leaves on exit., from: '^(quit|bye)$', to: exit}

# Syntax that other families of shells spell in their own way.
status:
  steps: [{type: nap x exit=3}, {type: say a $?}, {check: {said: {a: "3"}}}]
  spellings:
    - {about: The last status is $status., from: '\$\?', to: $status}
    - {about: The last status is in its history., from: '\$\?', to: '@(__xonsh__.history[-1].rtn)'}
last-pid:
  steps: [{type: nap b &}, {type: say a $!}, {check: {said: {a: '{pid:b}'}}}]
  spellings:
    - {about: The last background pid is $apid., from: '\$!', to: $apid}
    - {about: The last background pid is $last_pid., from: '\$!', to: $last_pid}
substitution:
  type: say a $(say b x)
  says: 'b: x'
  spellings:
    - {about: It substitutes a command in backquotes., from: '\$\(([^()]*)\)', to: '`{1}`'}
    - {about: 'It substitutes a command in `{ }.', from: '\$\(([^()]*)\)', to: '`{{1}}'}
variables:
  steps: [{type: v=x}, {type: say a $v}, {check: {said: {a: x}}}]
  spellings:
    - {about: It assigns a variable with set., from: '^(\w+=\S*)$', to: 'set {1}'}
dot:
  files: {f: "say a x\n"}
  type: . ./f
  says: x
  spellings:
    - {about: It runs a file with source., from: '^\. ', to: 'source '}

# Other syntax.
background: {steps: [{type: nap b &}, {type: say a x}, {check: {running: b, said: {a: x}}}]}
pipelines:
  steps: [{type: say b x | nap a read}, {check: {said: {a: 'read b: x'}}}]
long-pipelines: {requires: pipelines, steps: [{type: nap a | nap b | nap c}, {check: {running: [a, b, c]}}]}
tight-operators: {requires: pipelines, steps: [{type: nap a|nap b}, {check: {running: [a, b]}}]}
lists: {type: say b x; say a x, says: x}
background-lists: {requires: background, type: nap b & say a x, says: x}
and-or: {requires: status, type: nap b exit=1 || say c x && say a x, says: x}
redirections: {steps: [{type: say a x > f}, {check: {files: {f: 'a: x'}}}]}
append: {requires: redirections, files: {f: "x\n"}, steps: [{type: say a x >> f}, {check: {files: {f: "x\na: x"}}}]}
redirect-fd: {requires: redirections, steps: [{type: nap a warn=x exit > f 2>&1}, {check: {files: {f: 'a: x'}}}]}
redirect-first: {requires: redirections, steps: [{type: '> f say a x'}, {check: {files: {f: 'a: x'}}}]}
quotes: {type: "args a 'x  y' \"z  w\"", says: '["x  y" "z  w"]'}
subshells: {requires: lists, steps: [{type: ( say b x; say a x )}, {check: &both {said: {a: x, b: x}}}]}
braces: {requires: lists, steps: [{type: '{ say b x; say a x; }'}, {check: *both}]}
loops: {requires: [lists, variables], type: for v in x; do say a $v; done, says: x}
functions: {requires: braces, steps: [{type: 'f() { say a x; }'}, {type: f}, {check: {said: {a: x}}}]}
posix-shell: {requires: [variables, loops], type: 'say a ${v:-$((1+1))}', says: "2"}

# Job control.
job-groups: {steps: [{type: nap a}, {check: {apart: [a, shell]}}]}
suspension: {steps: [{type: nap b}, {key: ^Z}, {type: say a x}, {check: {stopped: b, said: {a: x}}}]}
jobs: {requires: background, steps: [{type: nap a &}, {type: jobs}, {expect: {pattern: 'nap|\b{pid:a}\b'}}]}
fg:
  requires: background
  steps: [{type: nap a &}, {type: say b x}, {check: {said: {b: x}}}, {type: fg %1}, {check: *handed-over}]
  or: [{type: nap a &}, {type: say b x}, {check: {said: {b: x}}}, {type: fg %1},
       {type: say c x}, {check: {never_ran: c}}, {release: a}, {check: {said: {c: x}}}]
bg:
  requires: suspension
  steps: [{type: nap a}, {key: ^Z}, {check: {stopped: a}}, {type: bg %1}, {check: {running: a}}]
  spellings:
    - about: It continues a job with cont, which takes a job's number and a stage's.
      from: '\bbg %?(\d+)\b'
      to: 'cont {1} 0'
      only_if: [*slays]
      in_place_of: bg
      unless: [[{type: nap a}, {key: ^Z}, {check: {stopped: a}}, {type: 'cont {pid:a} 0'}, {check: {running: a}}]]
listed-arguments: {requires: jobs, steps: [{type: nap word &}, {type: jobs}, {expect: word}]}
notices:
  requires: background
  steps: [{type: nap a &}, {mark: started}, {release: a}, {type: say b x},
          {expect: {pattern: 'nap|\b{pid:a}\b|\[1\]|(?i)done', since: started}}]
notice-text:
  requires: notices
  steps: [{type: nap a &}, {mark: started}, {release: a}, {type: say b x}, {expect: {text: nap, since: started}}]
background-pipelines:
  requires: [background, pipelines]
  steps: [{type: nap b | nap c &}, {type: say a x}, {check: {running: [b, c], said: {a: x}}}]
wait:
  requires: background
  steps: [{type: nap b &}, {type: wait}, {type: say a x}, {check: {never_ran: a}}, {release: b}, {check: {said: {a: x}}}]

# Other builtins.
cd: {files: {sub/: ""}, steps: [{type: cd sub}, {type: nap a cwd exit}, {check: {said: {a: in sub}}}]}
exit-status: {requires: exit, steps: [{type: say a x}, {type: exit 3}, {check: {shell_exited: 3}}]}
eval: {type: eval say a x, says: x}
traps:
  requires: quotes
  steps: [{type: "trap 'say a x' USR1"}, {signal: {name: USR1, to: shell}}, {type: say b x}, {check: {said: {a: x}}}]
history: {steps: [{type: say a word}, {type: history}, {expect: {pattern: 'say a word'}}]}
line-editor: {steps: [{send: say a xz}, {key: [left, y, enter]}, {check: {said: {a: xyz}}}]}

# These are tried by the suite's scenarios, but only in a shell that is likely to have them.
here-documents: {requires: redirections}
redirect-both: {requires: redirections}
pipe-stderr: {requires: pipelines}
read: {requires: variables}
option-flags: {requires: variables}
monitor: {requires: variables}
notify: {requires: [variables, deferred-notices]}
checkjobs: {requires: exit-warning}
job-bare: {requires: job-current}
job-prefix: {requires: job-current}
job-search: {requires: job-current}
job-commands: {requires: job-current}
jobs-changed: {requires: markers}
jobs-filters: {requires: markers}

# A shell that takes no care of these passes their shortest scenarios by chance.
background-start: {scenario: startup/background}
quiet-signals: {scenario: notices/quiet-for-sigint}
odd-start: {scenario: inherit/ignored-on-entry}
hangup-jobs: {requires: job-groups}
jobs-in-subshells: {requires: substitution}
pipefail: {requires: posix-shell}

# These are one program's own ways. A shell that passes a scenario of theirs has not promised the rest.
refsh-editor: {by_hand: true}
aria: {by_hand: true}
console-choice: {by_hand: true}
# This is an aim, which only a shell's author can declare.
posix-letter: {by_hand: true}
