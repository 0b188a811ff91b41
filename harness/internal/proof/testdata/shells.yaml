# The shells that the suite is held to; docs/proof.md says how. Most are refsh,
# with its lines respelled before they are typed.

# A feature, and the pattern of a command that uses it. Each makes two shells: in
# FEATURE-is-true the command succeeds and does nothing, and in FEATURE-is-missing
# it is not found.
builtins:
  bg: 'bg\b'
  cd: 'cd\b'
  cd-home: 'cd$'
  checkjobs: 'set -o checkjobs'
  child-trap: 'trap .* CHLD'
  core-notice: 'ulimit -c'
  default-job: '[fb]g *(?:;|$)'
  disown: 'disown\b'
  disown-options: 'disown -'
  dot: '\. '
  eval: 'eval\b'
  exec: 'exec\b'
  exit: 'exit\b'
  fg: 'fg\b'
  history: 'history\b'
  job-bare: '\w+ %$'
  job-commands: '%'
  job-current: '\w+ %[%+-]'
  job-lists: '(?:bg|kill) %\S+ %'
  job-prefix: '\w+ %[a-z]'
  job-previous-alone: '\w+ %-'
  job-search: '\w+ %\?'
  jobs: 'jobs\b'
  jobs-changed: 'jobs -n'
  jobs-filters: 'jobs -[rs]'
  jobs-l: 'jobs -l'
  jobs-operands: 'jobs %'
  jobs-p: 'jobs -p'
  kill: 'kill\b'
  kill-list: 'kill -l'
  kill-pids: 'kill .*(?:\{pg?id:|\$\$)'
  kill-signals: 'kill -[^l]'
  monitor: 'set [-+]m'
  notify: 'set [-+]b'
  pipefail: 'set -o pipefail'
  read: 'read\b'
  stop: 'stop\b'
  suspend: 'suspend\b'
  traps: 'trap\b'
  wait: 'wait\b'
  wait-next: 'wait -n'
  wait-operands: 'wait [%${]'

# A feature, and a pattern that finds it in a line. In FEATURE-refused, such a line
# is a syntax error.
syntax:
  and-or: '&&|\|\|'
  append: '>>'
  background: '(?:^|[^&|>])&(?: |$)'
  background-pipelines: '\|.* &(?: |$)'
  background-lists: ' & +\S'
  builtin-redirections: '^(?:jobs|fg|history|cd) .*[<>]'
  compound-jobs: '(?:&&|\|\|).* &$|^f \||\| f$'
  functions: '\(\) \{'
  here-documents: '<<'
  job-operands: '\b[fb]g %'
  last-pid: '\$!'
  lists: ';'
  long-pipelines: '\|[^|]+\|'
  loops: '\b(?:for|while) '
  option-flags: '\$-'
  pipe-stderr: '\|&'
  pipelines: '(?:^|[^|])\|(?:[^|]|$)'
  prompt-commands: 'PS1=.*\$\('
  quotes: '["'']'
  redirect-both: ' >& '
  redirect-fd: '\d>'
  redirect-first: '^[<>]'
  redirections: '[<>]'
  status: '\$\?'
  subshells: '(?:^|[^$])\([^)]'
  substitution: '\$\('
  tight-operators: '\w\|\w|\|$'
  trace-commands: 'PS4='
  variables: '\$[A-Za-z]|^\w+='

# Features that no shell can be shown to lack, and why.
exempt:
  posix-shell: It is an aim, and spares other shells the scenarios in which they choose their own way
  posix-letter: It is an aim too, and a shell without it may still follow the letter here and there

# Any other shell. Those of coursesh's faults need no entry, except to say what they lack.
#
#   lacks    Features. It must pass no scenario that requires one.
#   mistake  What it does wrong. Only a shell that has one can be a scenario's witness.
#   on       refsh, tinysh, coursesh-SWITCH, or a shell that has a profile. The default is
#            refsh, or the name if that begins with coursesh.
#   wrapper  A script that starts "$shell".
#   env, setup, spell: as in a profile.
shells:
  # Shells that lack features.
  tinysh:
    on: tinysh
    lacks: &most [
      pipelines, lists, background-lists, and-or, redirections, append, redirect-fd, redirect-first, here-documents,
      quotes, variables, status, last-pid, subshells, compound-jobs, substitution, loops, functions, job-groups,
      suspension, jobs, fg, bg, markers, announcements, notices, kill, wait, wait-operands, traps, read, cd, exit-status,
      exec, eval, dot, monitor, notify, option-flags, command-option, scripts, background-start, terminal-return,
      nonblock-input, line-abandon, launch-signals, stop-report, signal-report, history, stop]
  coursesh:
    lacks: [markers, hangup-jobs, exit-warning, line-abandon, scripts, command-option]
    mistake: No job is marked current or previous, a hang-up is not passed on, exit gives no warning, and a line goes on after a key
  coursesh-no-setpgid: {lacks: job-groups}
  coursesh-no-wuntraced: {lacks: suspension}
  coursesh-no-wcontinued: {lacks: outside-continue}
  coursesh-no-announcement: {lacks: announcements}
  coursesh-no-adoption: {lacks: mode-adoption}
  coursesh-no-restore-failure: {lacks: mode-failure}
  coursesh-kill-no-cont: {lacks: [kill-continues, kill-continues-stage]}
  coursesh-kill-sends-KILL: {lacks: kill-term}
  coursesh-start-steals-terminal: {lacks: background-start}
  coursesh-fg-no-modes: {lacks: job-modes}
  coursesh-fg-silent: {lacks: fg-report}
  coursesh-no-stop-notice: {lacks: stop-report}
  coursesh-shell-no-group: {lacks: own-group}
  coursesh-shell-heeds-TERM: {lacks: ignores-term}
  coursesh-shell-heeds-QUIT: {lacks: ignores-quit}
  coursesh-table-holds-16: {lacks: many-jobs}
  coursesh-flushes-typeahead: {lacks: typeahead}
  coursesh-blank-line-crashes: {lacks: blank-lines}
  coursesh-pids-only: {lacks: job-numbers}
  dash:
    on: dash
    lacks: [
      mode-repair, line-editor, refsh-editor, jobs-in-subshells, ascending-numbers, kept-statuses, aria,
      exec-survival, cooperative-exit, polite-scripts, vi-mode]
    mistake: Runaway recursion crashes the shell
  no-job-control:
    on: dash
    lacks: [job-groups, suspension]
    wrapper: exec "$shell" +m "$@"
    spell: {from: '^set -m$', to: "true"}
  foreground-only:
    lacks: background
    mistake: The shell waits for a command that & puts in the background
    spell: {from: ' &( |$)', to: ';{1}'}
  silent:
    lacks: notices
    mistake: No notice reports a job's stop or end
    setup: exec 2>/dev/null
  always-notifies:
    lacks: deferred-notices
    mistake: A notice does not wait for the prompt, as if -b were on
    setup: set -b
    spell: {from: '^set \+b$', to: "true"}
  one-console:
    lacks: console-choice
    mistake: REFSH_CONSOLE lends the console to no program
    spell: [{from: 'REFSH_CONSOLE=', to: 'OTHER='}, {from: '^cmd$', to: 'cmd </dev/null'}]
  exit-zero:
    lacks: exit-status
    mistake: exit drops the status that it is given
    spell: {from: '\bexit \d+', to: exit 0}
  tinysh-fussy: {on: tinysh-fussy, lacks: odd-start}
  zsh:
    on: zsh
    lacks: leaves-jobs
  yash:
    on: yash
    lacks: nonblock-repair
    mistake: A terminal that is left non-blocking stays so
  coursesh-no-background-reap: {lacks: eager-reaping}
  coursesh-no-restore-stop: {lacks: raw-recovery}
  coursesh-no-exit-code: {lacks: notice-status, mistake: A job that fails is reported without its exit code}
  coursesh-ignores-eof: {lacks: eof-exit}
  coursesh-empty-environment: {lacks: environment}
  coursesh-child-ignores-TSTP: {lacks: default-signals}
  coursesh+tsh: {lacks: [ignores-tty-stops, job-terminal]}
  lists-programs:
    on: coursesh-words-brown
    lacks: listed-arguments
    mistake: jobs lists a job's program without its arguments
  coursesh-bg-silent:
    lacks: bg-report
    mistake: bg does not print the job's number and command
  coursesh-no-background-stop-notice:
    lacks: stop-notices
    mistake: A background job's stop is not reported
  coursesh-no-signal-report:
    lacks: signal-report
    mistake: A foreground job that a signal kills is not described
  coursesh-numbers-used-up:
    lacks: plain-numbers
    mistake: Every command uses up a job number, and numbers never start again
  coursesh-first-stop-suspends:
    lacks: stage-stops
    mistake: A pipeline counts as stopped, or suspended, once any one stage stops
  coursesh-describes-every-signal:
    lacks: quiet-signals
    mistake: A foreground job that ^C or SIGPIPE ends is described
  coursesh-no-terminal-return:
    lacks: terminal-return
    mistake: On exit the terminal is not given back to the group that had it

  # Faults in statuses.
  fg-returns-0: {mistake: "fg returns 0, whatever the job's status, and for a job that does not exist", spell: {from: '^fg\b.*', to: '{0}; true'}}
  bg-returns-0: {mistake: "bg returns 0 when it fails, with no job or one that does not exist", spell: {from: '^bg\b.*', to: '{0}; true'}}
  bg-returns-1: {mistake: "bg fails on a job that is already running", spell: {from: '^bg\b.*', to: '{0}; false'}}
  kill-returns-0: {mistake: "kill returns 0 when it fails, for a job that is gone or a bad signal", spell: {from: '^kill\b.*', to: '{0}; true'}}
  jobs-returns-0: {mistake: "jobs returns 0 when it fails, for a job that does not exist", spell: {from: '^jobs\b.*', to: '{0}; true'}}
  wait-returns-0: {mistake: "wait returns 0, whatever the job's status, and not 127", spell: {from: '^wait\b.*', to: '{0}; true'}}
  wait-returns-1: {mistake: "wait returns 1, not 0", spell: {from: '^wait$', to: 'wait; false'}}
  ampersand-returns-1: {mistake: "& returns a status of 1, not 0", spell: {from: ' &$', to: ' & false'}}
  status-is-0: {mistake: "$? is 0, whatever the exit code or the signal: no status tells", spell: {from: '\$\?', to: '0'}}
  status-is-1: {mistake: "$? is 1, whatever the exit code or the signal: no status tells", spell: {from: '\$\?', to: '1'}}
  always-pipefail: {mistake: "A pipeline's status is that of an early stage that failed, not the last", setup: set -o pipefail}
  exit-130-interrupts: {mistake: "A job that exits with 130 is taken for an interrupted one", spell: {from: ' 130; ', to: ' 130 && '}}
  last-pid-is-shell: {mistake: "$! is not the pid of the latest background command's last stage", spell: {from: '\$!', to: '$$'}}
  last-pid-is-leader:
    lacks: last-pid-stage
    mistake: $! is the leader of a background pipeline, not its last stage
    spell: {from: '\$!', to: '$(jobs -p)'}
  flags-empty: {mistake: "$- does not show that -m is on", spell: {from: '\$-', to: 'i'}}

  # Faults in job IDs and options.
  current-is-first: {mistake: "%%, %+ and a bare % name the first job, not the current one", spell: {from: '%[%+]?$', to: '%1'}}
  previous-is-current: {mistake: "%- names the current job, not the previous", spell: {from: '%-', to: '%+'}}
  names-mean-current: {mistake: "A prefix or a text names the current job, whether it fits none, one or two", spell: {from: '%\??[a-z]+', to: '%+'}}
  number-wraps: {mistake: "A job number that is too large wraps round to another job", spell: {from: '%\d{3,}', to: '%1'}}
  first-operand-only: {mistake: "bg, kill and wait take only the first of several operands", spell: {from: '^((?:bg|kill|wait) [%\d]+) [%{]\S+', to: '{1}'}}
  last-operand-only: {mistake: "wait takes only the last of several operands", spell: {from: '^wait %\d+ ', to: 'wait '}}
  jobs-ignores-arguments: {mistake: "jobs lists every job, whatever its options and operand", spell: {from: '\bjobs [-%][\w?]+', to: jobs}}
  jobs-to-stderr: {mistake: "jobs and fg print on standard error, not standard output", spell: {from: '^(jobs|fg) .*> out$', to: '{0} >&2'}}
  jobs-empty-in-subshell: {mistake: "jobs sees no table in a pipeline or a substitution", spell: {from: 'jobs( \|| -p\))', to: 'true{1}'}}
  redirection-sticks: {mistake: "Redirecting a builtin redirects the shell's own output for good", spell: {from: '^jobs > out$', to: 'exec > out; jobs'}}
  notices-to-stdout: {mistake: "Announcements and notices go to standard output, not standard error", spell: {from: '^exec > out$', to: 'exec > out 2>&1'}}
  kill-ignores-signal: {mistake: "kill sends SIGTERM, whatever signal's name or number it is given", spell: {from: '^kill -(?:s \w+|[A-Z]+|\d+) ', to: 'kill '}}
  kill-always-continues: {mistake: "kill continues a stopped job after any signal", spell: {from: '^kill -\w+ (%\d+)$', to: '{0}; kill -CONT {1}'}}
  kill-pid-means-group: {mistake: "kill with a pid reaches the whole group, not that process alone", spell: {from: '^kill \{pid:', to: 'kill -- -{pgid:'}}
  kill-group-means-pid: {mistake: "kill with a negative number reaches only the group's leader", spell: {from: '-- -\{pgid:', to: '{pgid:'}}
  wait-means-fg: {mistake: "wait gives the job the terminal", spell: {from: '^wait( %\d+)?$', to: 'fg{1}'}}
  wait-means-next: {mistake: "wait is ended by any job, and does not go on waiting for every one", spell: {from: '^wait(?: [%{][^;]*)?(;|$)', to: 'wait -n{1}'}}
  wait-means-all: {mistake: "wait -n waits for every job, and returns 0", spell: {from: '^wait -n', to: wait}}
  wait-in-parent: {mistake: "wait in a subshell waits for the parent's jobs", spell: {from: '^\(wait\)', to: wait}}
  wait-outlasts-stop:
    lacks: wait-stops
    mistake: wait goes on waiting when the job stops, or is stopped
    spell: {from: '^wait( %1)?', to: '{0}; kill -0 {pid:a} && nap waiting'}
  default-is-newest: {mistake: "fg alone takes the newest job, not the one that stopped last", spell: {from: '^fg$', to: 'fg %2'}}
  leaves-zombies: {mistake: "A foreground command is not reaped", spell: {from: '^finish a 0$', to: 'perl -e "fork or exec qw({0}); sleep" &'}}
  coursesh+tsh-done-stays-listed: {mistake: "A job that has ended keeps its place in a table of sixteen"}
  waited-job-stays: {mistake: "A job that has been waited for stays in the list", spell: {from: '^wait %1$', to: 'wait %1; nap ghost &'}}
  missing-command-stays: {mistake: "A child whose exec fails in the background stays", spell: {from: '^no-such-command &$', to: '{ no-such-command; nap ghost; } &'}}
  kill-never-continues: {mistake: "kill leaves a stopped job stopped after SIGHUP", spell: {from: '^kill -HUP %1', to: 'env kill -HUP {pid:a}'}}
  fg-repeats-line: {mistake: "fg repeats the commands that had completed before the stop", spell: {from: '^(say .* >> out); nap a$', to: '{1}; (nap a; {1})'}}
  jobs-continued: {mistake: "Starting a job continues a stopped one", spell: {from: '^nap b &$', to: 'bg; nap b &'}}

  # Faults with the terminal.
  editor-modes-leak: {mistake: "The line editor's modes reach a job, and stay after exit", spell: {from: '^(?:nap a|fg %1|exit)$', to: 'stty -icanon -echo; {0}'}}
  fg-restores-size: {mistake: "fg restores the size that the terminal had before a resize", spell: {from: '^fg\b', to: 'stty rows 24 cols 80; fg'}}
  tostop-on: {mistake: "The shell turns tostop on, so a background job may not write", setup: stty tostop}
  keeps-typeahead: {mistake: "The shell turns noflsh on, so ^Z discards no typeahead", setup: stty noflsh}
  exec-leaves-terminal: {mistake: "exec gives the terminal back before it starts a program in another group", spell: {from: '^exec nap a ', to: 'exec nap a setsid '}}
  substitution-reads-null: {mistake: "A command substitution cannot read the terminal", spell: {from: '\$\((.*)\)', to: '$({1} </dev/null)'}}
  coursesh-resize-ends-wait: {mistake: "SIGWINCH ends the shell's wait for the foreground job"}
  coursesh-no-reap-behind-job: {mistake: "Only a pipeline's last stage is reaped while the shell waits"}
  no-eof-key: {mistake: "^D is not the end of a job's input", setup: stty eof undef}
  terminal-is-stderr: {mistake: "Job control ends once standard error is redirected", spell: {from: '^exec 2> log$', to: '{0}; set +m'}}
  terminal-is-stdin: {mistake: "A job whose input is redirected does not get the terminal", spell: {from: '^nap a < .*', to: '{0} & wait'}}
  nested-shell-steals: {mistake: "A nested shell that bg resumes takes the terminal", spell: {from: '^bg %2$', to: "fg %2"}}
  stops-only-once:
    on: coursesh-start-steals-terminal
    mistake: Started in the background, the shell stops once, and takes the terminal when it is continued
    wrapper: kill -TTIN $$; exec "$shell"
  any-child-after-exec:
    on: coursesh-wait-any-child
    mistake: A child that the shell did not start ends its wait for a job
    wrapper: |
      [ "$AGAIN" ] && exec "$shell"
      AGAIN=1 exec dash -i
  stdio-reader:
    on: tinysh
    mistake: A terminal that is left non-blocking is taken for the end of the input

  # Faults in what programs inherit.
  programs-ignore-INT: {mistake: "A program ignores SIGINT, also after exec, in a subshell or a substitution", spell: {from: '\bplain ', to: 'env --ignore-signal=INT plain '}}
  programs-block-INT: {mistake: "A program starts with SIGINT blocked, also after exec, a trap or in a subshell", spell: {from: '\bplain ', to: 'env --block-signal=INT plain '}}
  programs-ignore-nothing: {mistake: "A signal that was ignored on entry, by a trap or for & does not stay ignored", spell: {from: '\bplain ', to: 'env --default-signal plain '}}
  background-keeps-input: {mistake: "With job control off, a background command does not read the null device", spell: {from: '^(plain a) &$', to: '{1} </dev/tty &'}}
  leaks-descriptors:
    mistake: The shell leaks a descriptor on each pipeline or redirection
    spell: {from: '^.* [<|] .*$', to: 'n=$((${n:-2} % 9 + 1)); [ $n -lt 3 ] || eval "exec $n</dev/null"; {0}'}
  job-control-off: {mistake: "Job control is off: a command, list, subshell or function gets no new group", setup: set +m}
  job-control-stays-on: {mistake: "set +m has no effect", spell: {from: '^set \+m$', to: "true"}}
  job-control-stays-off: {mistake: "set -m has no effect", spell: {from: '^set -m$', to: "true"}}
  job-control-in-scripts:
    mistake: A script, or a shell started with -c, has job control and gives each command a group
    spell: {from: '^(?:nap a|nap a fork=c|nap a; exit 3|plain a &)$', to: 'set -m; {0}'}
  job-control-in-subshells: {mistake: "A subshell has job control, and gives each command a group", spell: {from: '^\(', to: '(set -m; '}}
  programs-leave-group: {mistake: "What a subshell, a function, a list or a substitution starts leaves its group", spell: {from: '([({] ?)nap a\b', to: '{1}nap a setpgid'}}
  scripts-announce: {mistake: "A script announces its background commands", spell: {from: '^nap a &$', to: 'nap a & echo "[1] $!" >&2'}}
  loses-output: {setup: exec >/dev/null}  # no witness, since it fails almost everything

  # Faults in the shell's own signals, and in traps.
  ignores-INT: {mistake: "^C interrupts nothing: not read, wait, a loop of builtins, a FIFO's opening or the prompt", setup: "trap '' INT"}
  goes-on-after-INT: {mistake: "^C abandons nothing: the rest of a line, loop or function goes on", setup: "trap : INT"}
  stops-on-TSTP: {mistake: "^Z stops the shell itself, during read, wait, a builtin or a substitution", setup: "trap 'kill -STOP $$' TSTP"}
  ignores-HUP: {mistake: "A hang-up, or SIGHUP, ends neither the shell nor its jobs", setup: "trap '' HUP"}
  dies-on-CHLD: {mistake: "A SIGCHLD, stray or while a line is being typed, ends the shell", spell: {from: '^nap a &$', to: "trap exit CHLD; nap a &"}}
  trap-ignores: {mistake: "A trap ignores its signal, in jobs too, and never runs", spell: {from: "^trap '[^']+'", to: "trap ''"}}
  trap-not-reset: {mistake: "Resetting a trap has no effect", spell: {from: '^trap - .*', to: "true"}}
  notice-drops-line: {mistake: "A notice costs the half-typed line", spell: {from: '^ves$', to: "\x15ves"}}
  key-always-abandons: {mistake: "^C abandons the line although the job caught it", spell: {from: 'on=INT:exit', to: 'on=INT:default=INT+raise=INT'}}
  loses-next-key: {mistake: "A ^C that discards input costs the first key of the next line", spell: {from: '^s(ay b whole)', to: '{1}'}}
  trap-runs-late: {mistake: "A trap runs only after the next command", spell: {from: '^(kill .*\$\$); (.*)', to: '{2}; {1}'}}
  does-not-wait: {mistake: "The shell reads commands while a foreground job runs", spell: {from: '^nap a$', to: 'nap a &'}}
  warns-once: {mistake: "exit warns only once, whatever comes between", spell: {from: '^exit$', to: '[ "$warned" ] && kill -HUP $$; warned=1; exit'}}
  exit-waits: {mistake: "exit waits for background jobs", spell: {from: '^exit$', to: 'plain ghost; exit'}}
  scripts-wait: {mistake: "A script waits for its background jobs before it ends", wrapper: 'exec "$shell" -c ". ./$1; wait"'}
  exit-without-warning: {mistake: "exit gives no warning of stopped jobs", spell: {from: '^exit$', to: 'exit; exit'}}
  disown-kills: {mistake: "disown ends the job, and does not leave it running", spell: {from: '^disown (?:-h )?', to: 'kill '}}
  dies-on-PIPE: {mistake: "A builtin whose reader has gone takes the shell with it", spell: {from: '^history \| ', to: 'trap exit PIPE; kill -PIPE $$; {0}'}}
  dies-on-keys: {mistake: "^C during a launch, or while a line is edited, ends the shell", setup: trap exit INT}
  scripts-outlive-INT: {mistake: "^C ends a script's command, and the script goes on", spell: {from: '^nap a$', to: 'trap : INT; nap a'}}
  subshell-keeps-traps: {mistake: "A subshell runs the shell's traps", spell: {from: '^\(nap a;', to: "(trap 'say t trapped' TERM; nap a;"}}
  outlives-terminal:
    mistake: The shell stays after a hang-up, and so do its stopped jobs
    setup: "trap 'plain ghost' HUP EXIT"

  # Faults that witness a column or a row of the grid.
  dies-on-resize: {mistake: "A resize ends the shell, whatever it is doing", setup: trap exit WINCH}
  dies-on-CONT: {mistake: "SIGCONT, after SIGSTOP, ends the shell", setup: trap exit CONT}
  dies-on-QUIT: {mistake: "SIGQUIT, which ^\\ sends, ends the shell", setup: trap exit QUIT}
  dies-on-TERM: {mistake: "SIGTERM ends the interactive shell", setup: trap exit TERM}
  dies-of-child:
    mistake: A background job's end kills the shell
    spell: {from: '^nap k &$', to: '{ nap k; kill -KILL $$; } &'}
  eof-kills: {mistake: "^D is taken for a signal that kills the shell", setup: "stty quit ^D; trap 'kill -KILL $$' QUIT"}
  heeds-TSTP:
    on: dash
    mistake: "^Z stops the shell along with its command"
    wrapper: exec "$shell" +m "$@"
  loses-trapped-signal: {mistake: "A trapped signal is lost", spell: {from: '^trap .* USR1$', to: "trap '' USR1"}}
  loop-outlives-signal:
    mistake: A hang-up or ^C ends a loop of builtins, but neither the line nor the subshell
    spell: {from: 'while true; (do true; done)', to: 'trap x=1 HUP INT; while [ -z "$x" ]; {1}; plain ghost'}
  terminal-by-descriptor-0:
    mistake: The terminal is handed over through descriptor 0, so not when that is redirected
    spell:
      - {from: '^fg (%1) < in$', to: 'bg {1}; wait'}
      - {from: '^f < .*', to: '{0} & wait'}
      - {from: '^set -m$', to: '[ -t 0 ] && set -m'}
  waits-on-after-signal:
    mistake: After ^C or a hang-up, a script or a shell under -i -c goes on waiting
    spell: {from: '\bnap a(;.*)?$', to: 'trap : INT HUP; nap a; plain ghost; exit'}
  stops-with-command:
    on: dash
    mistake: Under -i -c, the shell stops itself when its command stops
    spell: {from: 'nap a; exit 3$', to: 'nap a; kill -STOP $$; exit 3'}
  hangs-on-child:
    mistake: The shell sleeps until a SIGCHLD that it has blocked
    spell: {from: '^nap a$', to: 'nap a; plain ghost'}
  file-heeds-keys:
    mistake: In a start-up file or a script, a key or a resize ends the shell, by an exit
    spell: {from: '^(nap a( &)?|read x|say b next\$.*)$', to: "set +m; trap 'exit 130' INT TSTP WINCH; {0}"}
  file-ignores-signals:
    mistake: A script or a start-up file ignores SIGTERM, and SIGHUP after a hang-up
    spell: {from: '^nap a$', to: "trap '' TERM HUP; nap a; say b next; plain ghost"}
  child-ends-read:
    mistake: The end of a command in the background ends a script's read
    spell: {from: '^read x$', to: wait}
  error-ends-keys:
    mistake: After an error, ^C ends the shell
    spell: {from: '^(for x in .*> out|\. \./bad|eval .*< missing)$', to: 'trap exit INT; {0}'}
  keeps-terminal-on-exit:
    mistake: A script under set -m, a shell under -i -c, or an exec that fails leaves the terminal with a dead group
    spell:
      - {from: '\bnap a(;.*)?$', to: 'nap a; exec nap z setpgid grab exit'}
      - {from: '^exec \./broken$', to: 'exec nap z say=broken setpgid grab exit=127'}
  screen-modes-leak:
    mistake: Bracketed paste, a mode that the line editor sets, stays on for a job and after exit
    setup: paste() { printf '\033[?2004h'; }; trap paste EXIT
    spell: {from: '^nap a$', to: 'paste; nap a'}
  coursesh+polling:
    lacks: blocking-wait
    mistake: The shell polls while it waits for a job
  fish: {on: fish, lacks: fork-survival}
  dies-of-fork:
    mistake: After a fork that fails, the shell ends
    spell: {from: '^(?:say a tried|nap a \| nap b)$', to: '{0} || exit'}
  needs-size:
    mistake: On a terminal that reports no size the shell ends
    setup: '[ "$(stty size)" != "0 0" ] || trap exit CHLD'
  no-startup-file:
    lacks: startup-file
    wrapper: exec env -u ENV "$shell" "$@"

  # Faults against the letter of POSIX.
  follows-bash: {mistake: "Layouts, $!, wait, kill, stopped stages and substitutions follow bash, and not the standard"}
  bg-prints-listing: {mistake: "bg prints a marker and a state, as jobs does", spell: {from: '^bg %1 > out$', to: 'bg %1 >/dev/null; jobs > out'}}
  fg-prints-listing: {mistake: "fg prints a number and a state, as jobs does", spell: {from: '^fg %1$', to: 'jobs; fg %1 >/dev/null'}}
  kill-lists-numbers: {mistake: "kill -l prints numbers, and SIG before each name", spell: {from: '^kill -l$', to: 'echo "15) SIGTERM"'}}
  kill-0-means-shell: {mistake: "kill with the pid 0 reaches only the shell", spell: {from: '^(kill .*) 0$', to: '{1} $$'}}
  forgets-suspended: {mistake: "wait does not know a suspended job's pid", spell: {from: '^wait \{pid:a\};', to: 'wait 4999999;'}}
  errors-to-stdout: {mistake: "Builtins complain on standard output", spell: {from: '2> err$', to: '2>&1'}}
  background-assigns: {mistake: "What a background list assigns stays in the shell", spell: {from: '^\{ (x=\w+);', to: '{1}; {'}}
  read-loses-terminal: {mistake: "The shell does not have the terminal while it runs a builtin", spell: {from: '; read x$', to: '; (read x; :)'}}
  drops-first-argument: {mistake: "-m as an argument has no effect", wrapper: 'shift; exec "$shell" "$@"'}
  no-long-options: {mistake: "set +o monitor has no effect", spell: {from: '^set [-+]o monitor$', to: "true"}}

  # Faults in syntax.
  quotes-split: {mistake: "A quoted word is split into several arguments", spell: {from: '"two  words"', to: 'two  words'}}
  blanks-are-arguments: {mistake: "Extra blanks make empty arguments", spell: {from: '  two', to: ' "" two'}}
  semicolon-is-ampersand: {mistake: "Commands joined by ; run at once, not one after the other", spell: {from: '; ', to: ' & '}}
  redirections-dropped: {mistake: "A redirection with < or > has no effect", spell: {from: ' ?[<>] [a-z/]+', to: ''}}
  pipes-drop-data: {mistake: "A pipe carries no data", spell: {from: ' \| ', to: ' >/dev/null | '}}

  # Faults in refsh's own editor and supervisor mode.
  no-editor: {mistake: "There is no line editor: no key moves, cuts, completes, recalls or searches", env: {TERM: dumb}}
  always-edits: {mistake: "The line editor is on even with TERM=dumb", wrapper: TERM=xterm exec "$shell" "$@"}
  fc-is-true: {mistake: "fc runs nothing", spell: {from: '^fc\b', to: "true"}}
  spawn-leaves-job: {mistake: "A spawned program leaves its job's group", spell: {from: 'spawn -- nap b', to: '{0} setpgid'}}
  reply-is-typed: {mistake: "A terminal's late reply is taken for typed text", spell: {from: '\x1b\]11;', to: '11'}}
  wrapping-loses-text: {mistake: "A line that wraps loses a character at the margin", spell: {from: 'abcdef', to: 'abcde'}}
  mode-stays-off:
    mistake: "-o hexstream has no effect: there are no six streams, and no data is held"
    spell: [{from: '(set )?-o hexstream(; |$| )', to: ''}, {from: '^hexstream$', to: notify}]
  mode-stays-on: {mistake: "+o hexstream does not turn the mode off", spell: {from: '\+o hexstream', to: '-o hexstream'}}
  sink-dropped: {mistake: "Data never reaches the sink, and redirections of the streams are dropped", spell: {from: '([345][<>])[a-z]+', to: '{1}/dev/null'}}
  result-is-true: {mistake: "result says nothing of a failure, and succeeds", spell: {from: '\bresult\b', to: "true"}}
  spawn-is-plain: {mistake: "spawn is an ordinary command: no limit is applied or refused, and words are split", spell: {from: '\bspawn(?: --\S+ \w+)* (?:-- )?', to: ''}}

  # Faults on Windows.
  quotes-dropped: {mistake: "An argument loses its quotes on the way to a program or a batch file", spell: {from: "'(x [^']*)'", to: '{1}'}}
  background-shares-job: {mistake: "A pipeline's stages do not share a Job Object", spell: {from: ' \| ', to: ' & '}}
  programs-ignore-keys: {mistake: "^C is not passed on to a subshell's foreground command", spell: {from: 'catch=INT', to: 'ignore=INT'}}
  jobs-outlive-shell: {mistake: "A killed shell leaves its running jobs", spell: {from: '^nap a .*&$', to: '{0} disown'}}
  names-keep-case: {mistake: "A name in the environment is found only with its own capitals", spell: {from: '\$MIXEDCASE', to: '$unset'}}
  no-pathext: {mistake: "PATHEXT does not decide which file runs", spell: {from: '^PATHEXT=', to: 'OTHER='}}
  no-drives: {mistake: "cd takes no path with a drive", spell: {from: "^cd '\\{dir\\}.*", to: "cd sub"}}
  no-line-editing: {mistake: "A line for a job cannot be edited", setup: stty -icanon}

  # Real shells. Each can witness the scenarios that its profile says it always fails.
  bash: {on: bash}
  ksh93: {on: ksh93, mistake: The line editor reads past the end of its line}
  mksh: {on: mksh, lacks: script-suspension, mistake: A script under set -m does not give its jobs the terminal}
