package eval

import (
	"fmt"
	"slices"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"
)

// MayExit reports whether an interactive shell should obey exit or ^D. If jobs
// would suffer it warns instead, unless it did so on the line before.
func (sh *Shell) MayExit() bool {
	if !sh.Interactive || sh.warnedAt != 0 && sh.lines-sh.warnedAt <= 1 {
		return true
	}
	sh.poll()
	jobs := sh.Jobs.Listed()
	var warning string
	switch {
	case slices.ContainsFunc(jobs, (*job.Job).Stopped):
		warning = "There are stopped jobs.\n"
	case sh.Options.CheckJobs && slices.ContainsFunc(jobs, (*job.Job).Running):
		warning = "There are running jobs.\n"
	default:
		return true
	}
	if sh.Options.CheckJobs {
		marks := sh.Jobs.Marks()
		for _, j := range jobs {
			warning += j.Line(marks)
			sh.Jobs.Shown(j)
		}
	}
	fmt.Fprint(sh.Stderr(), warning)
	sh.warnedAt = sh.lines
	return false
}

// finish does what is left to do before the process exits, and returns the
// status to exit with.
func (sh *Shell) finish() int {
	sh.runExitTrap()
	sh.finishStreams(!sh.Interactive)
	if sh.dataLost && sh.Status == 0 && !sh.Interactive {
		sh.Status = 1
	}
	if sh.Interactive || sh.Options.JobControl() {
		sh.poll()
		// Nobody would be left to continue them.
		sh.hangUpJobs((*job.Job).HasStoppedStage)
	}
	sh.leaveTerminal()
	sh.host.Close()
	return sh.Status
}

func (sh *Shell) runExitTrap() {
	if command := sh.actions[OnExit]; command != "" {
		delete(sh.actions, OnExit)
		sh.runTrap(command)
	}
}

// die ends the shell by a signal, in good order. An interactive shell passes a
// hang-up on to its jobs.
func (sh *Shell) die(sig proc.Signal) {
	if sig == proc.SIGHUP && sh.Interactive {
		// One hang-up can come twice: from the terminal, and from a parent shell.
		sh.host.SetAction(sig, proc.Survive)
		sh.hangUpJobs(func(*job.Job) bool { return true })
	}
	sh.interrupted, sh.awaited = false, nil
	sh.runExitTrap()
	sh.hurryStreams()
	sh.finishStreams(false)
	sh.leaveTerminal()
	sh.host.Die(sig)
}

func (sh *Shell) hangUpJobs(chosen func(*job.Job) bool) {
	for j, h := range sh.handles {
		if !j.NoHangup && chosen(j) {
			_ = h.Signal(proc.SIGHUP)
			// Race: the job may have stopped unheard, so this is for all.
			_ = h.Signal(proc.SIGCONT)
		}
	}
}

func (sh *Shell) leaveTerminal() {
	if sh.terminal == nil {
		return
	}
	if sh.Interactive && sh.terminal.Owned() {
		_ = sh.terminal.SetModes(sh.modes)
	}
	sh.terminal.Release()
}
