package eval

import (
	"fmt"
	"os"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"
)

func (sh *Shell) runForeground(stages []stage) {
	j, err := sh.launch(stages, foreground)
	if err != nil {
		sh.Status = sh.failure(err)
		return
	}
	sh.Status = sh.waitForeground(j)
}

// Foreground resumes a job in the foreground, and returns its status once it
// has stopped or ended.
func (sh *Shell) Foreground(j *job.Job) int {
	sh.deliverHeld(j)
	if h := sh.handles[j]; h != nil {
		// The order matters: a job that ran before it had the terminal and its
		// modes would stop again, or draw in the wrong ones.
		if sh.terminal != nil && j.Grouped {
			_ = sh.terminal.Give(h.Job) // fails if the job has just ended, as waiting will show
		}
		if sh.terminal != nil && h.modes != nil {
			_ = sh.terminal.SetModes(*h.modes)
		}
		// Race: a job that is listed as running may have stopped this instant.
		_ = sh.resume(j)
	}
	sh.Jobs.SetLatest(j)
	return sh.waitForeground(j)
}

func (sh *Shell) waitForeground(j *job.Job) int {
	sh.waitFor(j, foreground, func() {})
	status := j.Status()
	switch {
	case status.State == proc.Stopped:
		sh.Jobs.List(j)
		sh.Jobs.Shown(j)
		notice := j.Line(sh.Jobs.Marks())
		if sh.Interactive {
			sh.abandon()
			notice = "\n" + notice // after the ^Z that the terminal echoed
		}
		fmt.Fprint(sh.Stderr(), notice)
	case status.Ended():
		sh.Jobs.Shown(j)
		sh.describeDeath(status)
	}
	if j.SinkError != "" && status.Ended() {
		return j.Report().Status
	}
	return status.ExitCode()
}

// describeDeath says what killed a foreground job, unless the user knows.
func (sh *Shell) describeDeath(status proc.Status) {
	if status.State == proc.Killed && status.Signal != proc.SIGINT && status.Signal != proc.SIGPIPE {
		fmt.Fprintln(sh.Stderr(), job.Describe(status))
	}
}

// waitFor calls meanwhile, waits until the job ends or stops, and takes the
// terminal back. Signals that are trapped are held until after it.
func (sh *Shell) waitFor(j *job.Job, role role, meanwhile func()) {
	sh.awaited, sh.awaitedRole = j, role
	done := sh.outlastInterrupt()
	sh.flowing(j, func() {
		if sh.host.Pending() {
			// Race: a ^C just before the fork reached the shell and missed the job.
			if sh.poll(); sh.flow == abandoning && !j.Grouped && !j.Ended() {
				_ = sh.handles[j].Signal(proc.SIGINT)
			}
		}
		meanwhile()
		// Without job control a stop is not the shell's affair: whoever stopped
		// the job, and most likely the shell with it, will continue it.
		heedStop := role == foreground && (j.Grouped || sh.Interactive)
		for !j.Ended() && (!heedStop || !j.Stopped()) {
			sh.block()
		}
		if sh.terminal != nil {
			sh.recoverTerminal(j)
		}
	})
	sh.awaited, sh.continued = nil, false
	clear(sh.fresh)
	if sh.Interactive && j.Ended() && j.KilledBy(proc.SIGINT) {
		if sh.trapped(proc.SIGINT) {
			fmt.Fprint(sh.Stderr(), "\n") // after the ^C that the terminal echoed
		} else {
			// Race: a job in the shell's group may be reaped while another thread
			// is still handling the shell's own SIGINT from the same key.
			sh.interruptOwed = !j.Grouped && !sh.interrupted
			sh.interrupt(j.Status().ExitCode()) // only the job heard it, but the user meant the whole line
		}
	} else if j.Grouped && sh.terminal != nil && j.Ended() && j.KilledBy(proc.SIGINT) {
		// Otherwise no ^C could ever end a script under set -m.
		_ = sh.host.Kill(os.Getpid(), proc.SIGINT)
	}
	done()
}

// recoverTerminal takes the terminal from a job that has stopped or ended.
func (sh *Shell) recoverTerminal(j *job.Job) {
	if !j.Grouped && !sh.Interactive {
		return
	}
	sh.terminal.Reclaim()
	left, err := sh.terminal.Modes()
	if err != nil {
		return
	}
	if j.Stopped() {
		sh.handles[j].modes = &left
	}
	switch {
	case j.Status() == proc.Status{State: proc.Exited}:
		sh.modes = left // what stty is for
	case left != sh.modes:
		_ = sh.terminal.SetModes(sh.modes)
	}
}
