package eval

import (
	"errors"
	"syscall"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"
)

// poll takes in what has happened, without blocking. It runs no commands unless
// the shell is to die, so it is safe anywhere but in the middle of a launch.
func (sh *Shell) poll() {
	var fatal proc.Signal
	for _, event := range sh.host.Poll() {
		if event.Caught == 0 {
			sh.childChanged(event.Pid, event.Status)
		} else if sh.caught(event.Caught) {
			fatal = event.Caught
		}
	}
	if fatal != 0 {
		sh.die(fatal)
	}
	sh.throttle()
}

// Refresh brings the job table up to date.
func (sh *Shell) Refresh() { sh.poll() }

func (sh *Shell) childChanged(pid int, status proc.Status) {
	j := sh.Jobs.Update(pid, status)
	if j == nil {
		return
	}
	switch {
	case status.Ended():
		sh.childEnded(j == sh.awaited)
		if j.Ended() {
			sh.handles[j].Close()
			delete(sh.handles, j)
			if s := sh.carried[j]; s != nil {
				sh.relay.End(s)
			}
		}
	case status.State == proc.Stopped && j == sh.awaited && sh.awaitedRole == substitution && sh.Interactive:
		_ = sh.resume(j) // it has no job ID by which the user could
	}
}

// block waits for the next events, and takes them in.
func (sh *Shell) block() {
	sh.host.Wait()
	sh.poll()
	sh.notifyNow()
}

// attend deals with signals and children between two commands.
func (sh *Shell) attend() {
	if sh.host.Pending() {
		sh.poll()
		sh.notifyNow()
	}
	if sh.due != 0 {
		sh.runTraps()
	}
}

// Await blocks until done, which depends on the given jobs, returns true. A ^C or
// a trapped signal other than SIGCHLD ends it early: it then returns false, and
// the status for that.
func (sh *Shell) Await(jobs []*job.Job, done func() bool) (status int, ok bool) {
	return sh.await(jobs, done, false)
}

// Wait is Await for the builtin wait, which in a script a trap on SIGCHLD ends
// too. At a prompt such a trap is there to tell of jobs, and wait goes on.
func (sh *Shell) Wait(jobs []*job.Job, done func() bool) (status int, ok bool) {
	return sh.await(jobs, done, !sh.Interactive)
}

func (sh *Shell) await(jobs []*job.Job, done func() bool, untilChildTrap bool) (status int, ok bool) {
	defer clear(sh.fresh)
	childrenBefore := sh.childrenDue
	for sh.poll(); ; sh.block() {
		if sh.relay != nil {
			sh.unthrottle(jobs)
		}
		if done() {
			sh.settleStreams()
			return 0, true
		}
		if sh.mustYield() {
			return sh.InterruptedStatus(), false
		}
		if untilChildTrap && sh.childrenDue > childrenBefore && !sh.running.Has(proc.SIGCHLD) {
			return 128 + int(proc.SIGCHLD), false
		}
	}
}

// patiently repeats a call that events interrupt, until the shell must yield.
func (sh *Shell) patiently(call func() error) error {
	for {
		err := call()
		if !errors.Is(err, proc.ErrInterrupted) || sh.launching {
			return err
		}
		sh.poll()
		if sh.notifyNow(); sh.mustYield() {
			return err
		}
	}
}

// Read reads from a file, for a builtin, and tends to jobs while it waits. A ^C
// or a trapped signal ends it with proc.ErrInterrupted; see InterruptedStatus.
func (sh *Shell) Read(f *proc.File, p []byte) (n int, err error) {
	if f == nil {
		return 0, syscall.EBADF
	}
	err = sh.patiently(func() error {
		n, err = sh.host.Read(f, p)
		return err
	})
	return n, err
}

// readScript reads commands that are not typed at a prompt. Traps run while it
// waits, and proc.ErrInterrupted means that no more commands are wanted.
func (sh *Shell) readScript(f *proc.File, p []byte) (int, error) {
	for {
		n, err := sh.Read(f, p)
		if !errors.Is(err, proc.ErrInterrupted) {
			return n, err
		}
		if sh.attend(); sh.flow != proceeding {
			return 0, err
		}
	}
}

// Open opens a file with the os.O_ flags. It is interrupted as Read is.
func (sh *Shell) Open(path string, flag int) (f *proc.File, err error) {
	err = sh.patiently(func() error {
		f, err = proc.OpenFile(path, flag)
		return err
	})
	return f, err
}
