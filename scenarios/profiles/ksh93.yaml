description: The KornShell, 93u+m
extends: generic
programs: [ksh93, ksh]
args: [-i]
version: {command: ["{shell}", --version], pattern: '93u\+m/(\d+(?:\.\d+)+)'}
features: [
  prompt-commands,
  pipefail, history, line-editor, job-bare, jobs-changed, jobs-in-subshells, disown, suspend, stop, child-trap,
  kill-continues, exit-warning, mode-repair, mode-adoption, nonblock-repair, kept-statuses, core-notice, stage-stops,
  vi-mode]
deviations:
  - scenario: terminal/substitution-takes-it
    reason: it does not take the terminal back, and prints prompts without end
    versions: ["1.0.4"]
    problem: must own the terminal|must not flood the terminal|must come to rest
  - scenario: grid/script-exit-trap-interrupt
    reason: after ^C, a script that has a trap on EXIT exits with 130 instead of dying of the signal
    versions: ["1.0.4"]
    problem: but it exited with status 130
  - scenario: grid/script-read-suspend
    reason: "^Z does not stop a script that is in read"
    versions: ["1.0.4"]
    problem: shell must be stopped, but is running
  - scenario: grid/startup-file-suspend
    reason: "^Z in a start-up file stops the shell along with the command"
    versions: ["1.0.4"]
    problem: shell must be running, but is stopped
  - scenarios: [grid/substituted-pipeline-interrupt, keys/interrupt-pipeline, keys/interrupt-pipeline-list]
    reason: after ^C on a pipeline it may not wait for the next job, and then prints prompts without end
    versions: ["1.0.4"]
    problem: must not flood the terminal|must come to rest
    intermittent: true
  - scenario: grid/substitution-quit
    reason: after ^\ in a command substitution, the next job starts with SIGINT blocked
    versions: ["1.0.4"]
    problem: z must neither block nor ignore INT
  - scenario: grid/substitution-trap
    reason: a trapped signal ends its wait for a command substitution, and the command runs without the rest
    versions: ["1.0.4"]
    problem: b must not have been started
  - scenario: grid/typing-trap
    reason: a trapped signal drops the half-typed line
    versions: ["1.0.4"]
    problem: b must have been started
  - scenario: grid/wait-quit
    reason: wait gives the job the terminal, so the key reaches the job
    versions: ["1.0.4"]
    problem: a must be running, but is gone
  - scenario: bg/last-pid-pipeline
    reason: "^Z on a pipeline stops the shell itself"
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: jobs/unwritable
    reason: jobs and kill -l return 0 although they could not write
    versions: ["1.0.4"]
    problem: the status must be nonzero, but is 0
  - scenario: monitor/argument-off
    reason: an interactive shell ignores +m as an argument
    versions: ["1.0.4"]
    problem: descriptor 0 of a must be open on "null"
  - scenario: status/after-stop
    reason: the status is 0 after a job stops
    versions: ["1.0.4"]
    problem: one of 2 alternatives must hold
  - scenario: traps/interactive-signals
    reason: a trap on SIGTSTP does not run if the signal comes during a job
    versions: ["1.0.4"]
    problem: s must have been started
  - scenario: wait/all-forgets
    reason: after wait with no operand, wait still gives a process's status
    versions: ["1.0.4"]
    problem: the status must be 127, but is 7
  - scenario: suspend/loop
    reason: &loop after ^Z it goes straight on with the rest of the line
    versions: ["1.0.4"]
    problem: b must not have been started, but was
  - scenario: suspend/rest-of-line
    reason: *loop
    versions: ["1.0.4"]
    problem: b must not have been started, but was
  - scenario: fg/default-after-bg
    reason: fg without an operand takes the newest job, not the one that bg resumed last
    versions: ["1.0.4"]
    problem: b must be running, but is gone
  - scenario: ids/ambiguous-prefix
    reason: &ambiguous-prefix an ambiguous job ID picks one of the jobs
    versions: ["1.0.4"]
    problem: b must be stopped, but is running
  - scenario: ids/ambiguous-search
    reason: *ambiguous-prefix
    versions: ["1.0.4"]
    problem: b must be stopped, but is running
  - scenario: monitor/script-terminal
    reason: set -m in a script does not give a foreground job the terminal in a group of its own
    versions: ["1.0.4"]
    problem: a and shell must be in different groups
  - scenario: inherit/actions-exec
    reason: a program that exec starts ignores stop signals, as the shell did
    versions: ["1.0.4"]
    problem: the signals that a ignores must be none, but are TTIN, TTOU
  - scenario: suspend/status
    reason: &status the status is 0 after a job stops
    versions: ["1.0.4"]
    problem: the status must be that of SIGTSTP
  - scenario: suspend/status-sigstop
    reason: *status
    versions: ["1.0.4"]
    problem: the status must be that of SIGSTOP
  - scenario: suspend/pipeline
    reason: &pipeline "^Z on a pipeline stops the shell itself"
    versions: ["1.0.4"]
    problem: must show job 1, reported as stopped
  - scenario: leaving/hangup-stopped
    reason: *pipeline
    versions: ["1.0.4"]
    problem: must show "z. ok"
  - scenario: fg/pipeline-first-stage
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: suspend/pipeline-cycles
    reason: *pipeline
    versions: ["1.0.4"]
    problem: must show job 1, reported as stopped
  - scenario: suspend/leader-gone
    reason: *pipeline
    versions: ["1.0.4"]
    problem: b must be running, but is stopped
  - scenario: bg/whole-group
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: suspend/pair
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: inherit/no-leak-job-control
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must be gone, but is stopped
  - scenario: jobs/stage-killed-while-stopped
    reason: *pipeline
    versions: ["1.0.4"]
    problem: must show job 1, reported as stopped
  - scenario: keys/suspend-builtin-first
    reason: *pipeline
    versions: ["1.0.4"]
    problem: z must have been started, but never ran
  - scenario: keys/suspend-function-stage
    reason: *pipeline
    versions: ["1.0.4"]
    problem: z must have been started, but never ran
  - scenario: kill/stopped-pipeline
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must have ended, but is stopped
  - scenario: leaving/second-exit
    reason: *pipeline
    versions: ["1.0.4"]
    problem: shell must be running, but is stopped
  - scenario: modes/restored-in-full
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: programs/less-in-pipeline
    reason: *pipeline
    versions: ["1.0.4"]
    problem: less must be gone, but is stopped
  - scenario: races/suspend-during-fg
    reason: *pipeline
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: status/pipefail-resumed
    reason: *pipeline
    versions: ["1.0.4"]
    problem: b must be running, but is stopped
  - scenario: keys/suspend-builtin-last
    reason: "^Z on a pipeline that ends in read leaves the shell waiting"
    versions: ["1.0.4"]
    problem: z must have been started, but never ran
  - scenario: groups/background-pipeline
    reason: &background-pipeline a background pipeline runs under a subshell, with its stages in several groups
    versions: ["1.0.4"]
    problem: c must be in the same group as a
  - scenario: groups/pair
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: b must be in the same group as a
  - scenario: groups/leader-gone-background
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: c must be in the same group as b
  - scenario: course/stop
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: a must be stopped, but is running
  - scenario: jobs/long
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: must show job 1
  - scenario: jobs/one-stage-stopped
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: must show job 1, reported as stopped
  - scenario: jobs/pids
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: must show the line "\d+"
  - scenario: kill/group-id
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: b must have ended, but is running
  - scenario: kill/whole-group
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: a must have ended, but is running
  - scenario: races/background-shell-first
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: c must be in the same group as a
  - scenario: terminal/background-read-in-pipeline
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: c must be stopped, but is running
  - scenario: jobs/last-stage-ends
    reason: &pipeline-first-stage it waits only for a pipeline's last stage
    versions: ["1.0.4"]
    problem: a must be gone, but is running
  - scenario: status/interrupt-after-last-stage
    reason: *pipeline-first-stage
    versions: ["1.0.4"]
    problem: a must have ended, but is running
  - scenario: suspend/last-stage-gone
    reason: *pipeline-first-stage
    versions: ["1.0.4"]
    problem: a must be stopped, but is running
  - scenario: terminal/first-stage-last
    reason: *pipeline-first-stage
    versions: ["1.0.4"]
    problem: the group of a must own the terminal
  - scenario: terminal/middle-stage-last
    reason: *pipeline-first-stage
    versions: ["1.0.4"]
    problem: the group of b must own the terminal
  - scenario: groups/first-stage-leads
    reason: a middle stage is the child of a subshell
    versions: ["1.0.4"]
    problem: the parent of b must be shell, but is subshell
  - scenario: groups/background-in-subshell
    reason: a background command inside a subshell gets a group of its own
    versions: ["1.0.4"]
    problem: b must be in the same group as a
  - scenario: bg/default
    reason: &default a running job can be current while another is stopped
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: jobs/bg-passes-marker
    reason: *default
    versions: ["1.0.4"]
    problem: must show job 1, marked as the current job
  - scenario: jobs/stopped-is-current
    reason: *default
    versions: ["1.0.4"]
    problem: must show job 1, marked as the current job
  - scenario: jobs/stopped-is-previous
    reason: *default
    versions: ["1.0.4"]
    problem: must show job 2, marked as the current job
  - scenario: ids/every-builtin
    reason: &every-builtin "%prefix and %?text miss any job but the newest"
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: ids/prefix
    reason: *every-builtin
    versions: ["1.0.4"]
    problem: b must be running, but is stopped
  - scenario: ids/search
    reason: *every-builtin
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: jobs/disown
    reason: &disown a disowned job stays in the table
    versions: ["1.0.4"]
    problem: must not show job 1
  - scenario: reaping/disowned
    reason: *disown
    versions: ["1.0.4"]
    problem: the output since disowned must not show job 1
  - scenario: jobs/own-text
    reason: a job is shown with the whole line that started it
    versions: ["1.0.4"]
    problem: must not show the command "finish x"
  - scenario: keys/typeahead-not-stolen
    reason: it reads typed-ahead lines past the command, so the job does not get them
    versions: ["1.0.4"]
    problem: b must be gone, but is running
  - scenario: modes/saved-at-each-stop
    reason: fg does not restore the modes of a job's second stop
    versions: ["1.0.4"]
    problem: terminal mode echo must be off, but is on
  - scenario: suspend/sigttin
    reason: &sigttin it continues a foreground job that SIGTTIN or SIGTTOU stops
    versions: ["1.0.4"]
    problem: a must be stopped, but is running
  - scenario: suspend/sigttou
    reason: *sigttin
    versions: ["1.0.4"]
    problem: a must be stopped, but is running
  - scenario: races/stop-before-listed
    reason: it continues a job that stops just after its launch
    versions: ["1.0.4"]
    problem: a must be stopped, but is running
  - scenario: terminal/shell-stderr-redirected
    reason: it starts no more programs once its standard error is redirected, though builtins still run
    versions: ["1.0.4"]
    problem: a must have been started, but never ran
  - scenario: traps/ends-wait
    reason: wait returns 1 when a trapped signal ends it
    versions: ["1.0.4"]
    problem: the status must be above 128, but is 1
  - scenario: races/suspend-during-pipeline
    reason: "^Z in the middle of a pipeline's launch stops some stages and leaves others running"
    versions: ["1.0.4"]
    problem: must be stopped whole or not at all
    intermittent: true
  - scenario: races/suspend-during-pipeline
    reason: "^Z on a pipeline stops the shell itself"
    versions: ["1.0.4"]
    problem: z must have been started
    intermittent: true
  - scenario: races/suspend-during-pipeline
    reason: "^Z in the middle of a launch can leave the terminal with a stopped child, and the shell prints prompts without end"
    versions: ["1.0.4"]
    problem: must not flood the terminal|must come to rest
    intermittent: true
  - scenario: races/suspend-during-launch
    reason: "^Z between vfork and exec stops the child, and the shell waits for it for good"
    versions: ["1.0.4"]
    problem: z must have been started
    intermittent: true
  - scenario: races/interrupt-during-launch
    reason: "^C in the middle of a pipeline's launch can miss a stage, which runs on"
    versions: ["1.0.4"]
    problem: live descendants must be 0|z must have been started
    intermittent: true
  - scenario: races/interrupt-during-launch
    reason: "^C in the middle of a launch can leave the terminal with the job, and the shell prints prompts without end"
    versions: ["1.0.4"]
    problem: must not flood the terminal|must come to rest
    intermittent: true
  - scenario: jobs/continued-pipeline-not-current
    reason: *pipeline
    versions: ["1.0.4"]
    problem: c must have been started
  - scenario: wait/operand-keeps-terminal
    reason: wait with a job ID gives that job the terminal
    versions: ["1.0.4"]
    problem: the group of shell must own the terminal
  - scenario: fg/half-stopped
    reason: *background-pipeline
    versions: ["1.0.4"]
    problem: a must be running, but is stopped
  - scenario: suspend/status-sigttin
    reason: *sigttin
    versions: ["1.0.4"]
    problem: a must be stopped, but is running
  - scenario: inherit/rare-ignored-on-entry
    reason: SIGWINCH that was ignored on entry has its default action in a script's command
    versions: ["1.0.4"]
    problem: a must ignore WINCH,
