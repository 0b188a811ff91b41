package eval

import (
	"errors"
	"os"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"

	"mvdan.cc/sh/v3/syntax"
)

// control is the shell's hold on its jobs and its terminal.
type control struct {
	// terminal is nil unless the shell is interactive or has job control.
	terminal proc.Terminal
	// parent is the process that the shell had the terminal from.
	parent int
	// modes are those that the prompt has, and each new job starts with.
	modes proc.Modes
	// inEditor says that the terminal has the line editor's modes instead.
	inEditor bool
	// handles has an entry for each job of this process that has not ended.
	handles map[*job.Job]*handle
	// awaited is the job or substitution that the shell is waiting for.
	awaited     *job.Job
	awaitedRole role
	// fresh holds the jobs that the shell has started or signalled since it
	// last waited for anything.
	fresh map[*job.Job]bool
	// lines counts the command lines entered, and warnedAt is the one on which
	// exit last refused.
	lines, warnedAt int

	// launching is set between a job's first fork and its last, when nothing
	// may be reaped.
	launching bool

	substitutionStatus int
	// captured takes the place of standard output in printInPlace.
	captured         *[]byte
	keepRedirections bool
	printer          *syntax.Printer
}

// A handle is what the system holds for a job.
type handle struct {
	proc.Job
	// modes are those the job had when it last stopped in the foreground.
	modes *proc.Modes
	// dismissed says that the user has told the job to end. A full buffer must
	// not suspend it again before it can.
	dismissed bool
}

// ErrNoJobControl is the error of what needs set -m.
var ErrNoJobControl = errors.New("no job control")

// becomeInteractive sets the shell up to talk to a user. Job control is a
// further step, by way of the monitor option.
func (sh *Shell) becomeInteractive() {
	sh.Interactive = true
	if terminal, err := sh.host.Terminal(); err == nil && (sh.IsTerminal(0) || sh.IsTerminal(1) || sh.IsTerminal(2)) {
		// The signals keep their actions until this returns, so that a shell
		// that waits in the background can be killed.
		if err := terminal.Acquire(); err != nil {
			sh.Errorf("%v: job control is off", err)
		} else {
			sh.useTerminal(terminal)
		}
	}
	sh.setActions()
}

func (sh *Shell) useTerminal(terminal proc.Terminal) {
	sh.terminal, sh.parent = terminal, os.Getppid()
	sh.modes, _ = terminal.Modes()
}

// ApplyOptions is called after the options have changed.
func (sh *Shell) ApplyOptions() {
	if sh.Options.JobControl() && sh.terminal == nil {
		// A shell that has not taken the terminal hands it over only if it has it to give.
		if terminal, err := sh.host.Terminal(); err == nil && terminal.Owned() {
			sh.useTerminal(terminal)
		}
	}
}

func (sh *Shell) adopt(j *job.Job, system proc.Job) {
	if j.Ended() {
		system.Close()
		return
	}
	if sh.handles == nil {
		sh.handles, sh.fresh = map[*job.Job]*handle{}, map[*job.Job]bool{}
	}
	sh.handles[j] = &handle{Job: system}
}

// Owns reports whether a job that has not ended is this process's own, and not
// one that a subshell merely sees.
func (sh *Shell) Owns(j *job.Job) bool { return sh.handles[j] != nil }

// Suspend stops the shell, and returns once it is in the foreground again.
func (sh *Shell) Suspend() error {
	if !sh.Options.JobControl() || sh.terminal == nil {
		return ErrNoJobControl
	}
	sh.terminal.Release()
	err := sh.host.Kill(0, proc.SIGSTOP)
	if err := errors.Join(err, sh.terminal.Acquire()); err != nil {
		return err
	}
	sh.poll()
	sh.continued = false
	return sh.terminal.SetModes(sh.modes)
}
