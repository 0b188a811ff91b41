package eval

import "jobproof/platform/proc"

// endingSignals are the usual ways to end a script, after which it cleans up.
const endingSignals proc.SignalSet = 1<<(proc.SIGHUP-1) | 1<<(proc.SIGINT-1) | 1<<(proc.SIGTERM-1)

// action decides what a signal does, from its trap and the kind of shell.
func (sh *Shell) action(sig proc.Signal) proc.Action {
	command, hasTrap := sh.actions[sig]
	switch {
	case sh.frozenSignals().Has(sig), sh.shielded.Has(sig), hasTrap && command == "":
		return proc.Ignore
	case hasTrap:
		return proc.Catch
	case sig == proc.SIGPIPE && sh.relay != nil:
		return proc.Survive // to report a sink that has lost its reader
	case !sh.Interactive && endingSignals.Has(sig) && (sh.trapped(OnExit) || sh.relay != nil):
		return proc.Catch // to run that trap, and deliver what is held, first
	case !sh.Interactive:
		return proc.Default
	}
	switch sig {
	case proc.SIGHUP, proc.SIGINT, proc.SIGWINCH, proc.SIGCHLD, proc.SIGCONT:
		return proc.Catch
	case proc.SIGQUIT, proc.SIGTSTP:
		// Caught, so that a key pressed during a launch can be passed on.
		return proc.Catch
	case proc.SIGTERM, proc.SIGPIPE, proc.SIGTTIN, proc.SIGTTOU:
		return proc.Survive
	}
	return proc.Default
}

// setActions gives an interactive shell its own actions.
func (sh *Shell) setActions() {
	if sh.terminal != nil {
		// A job must be stoppable, even if what started the shell was not.
		sh.frozen = new(sh.frozenSignals() &^ proc.Signals(proc.SIGTSTP, proc.SIGTTIN, proc.SIGTTOU))
	}
	for sig := proc.SIGHUP; sig <= proc.SIGWINCH; sig++ {
		if action := sh.action(sig); action != proc.Default {
			sh.host.SetAction(sig, action)
		}
	}
}

// caught records a signal that the shell has received, and reports whether the
// shell is to die of it now.
func (sh *Shell) caught(sig proc.Signal) (fatal bool) {
	sh.resized = sh.resized || sig == proc.SIGWINCH
	sh.continued = sh.continued || sig == proc.SIGCONT
	switch {
	case sh.trapped(sig):
		sh.due |= proc.Signals(sig)
	case sig == proc.SIGINT && sh.interruptOwed:
		sh.interruptOwed = false
	case sig == proc.SIGINT && (sh.Interactive || sh.awaited != nil):
		sh.interrupt(128 + int(proc.SIGINT))
	default:
		return sig == proc.SIGHUP || !sh.Interactive && endingSignals.Has(sig)
	}
	return false
}

// interrupt drops the rest of the line for a ^C, and chooses the status after it.
func (sh *Shell) interrupt(status int) {
	if !sh.interrupted {
		sh.interrupted, sh.statusOnInterrupt = true, status
	}
	sh.abandon()
}

// brokenPipe does what SIGPIPE would have done to a script that wrote to a pipe
// with no reader, where that signal is held off or does not exist.
func (sh *Shell) brokenPipe() {
	_, hasTrap := sh.actions[proc.SIGPIPE]
	if !sh.Interactive && !hasTrap && sh.action(proc.SIGPIPE) != proc.Ignore {
		sh.host.Die(proc.SIGPIPE)
	}
}

// yielding returns the trapped signals that end a builtin's waiting. SIGCHLD
// is not one, or any job's end would cut a read short; Await sees to it itself.
func (sh *Shell) yielding() proc.SignalSet {
	return sh.due &^ sh.running &^ proc.Signals(proc.SIGCHLD)
}

func (sh *Shell) mustYield() bool { return sh.flow >= abandoning || sh.yielding() != 0 }

// InterruptedStatus is the status of a builtin that a signal has cut short.
func (sh *Shell) InterruptedStatus() int {
	for sig := range sh.yielding().All() {
		return 128 + int(sig)
	}
	return 128 + int(proc.SIGINT)
}

// outlastInterrupt keeps a script alive through a ^C until done is called, and
// then lets it die of it. Were it to die at once, a program that catches ^C
// would lose the terminal to the shell that started the script.
func (sh *Shell) outlastInterrupt() (done func()) {
	if sh.Interactive || sh.trapped(proc.SIGINT) || sh.action(proc.SIGINT) == proc.Ignore {
		return func() {}
	}
	sh.host.SetAction(proc.SIGINT, proc.Catch)
	return sh.dieIfInterrupted
}

func (sh *Shell) dieIfInterrupted() {
	sh.host.SetAction(proc.SIGINT, sh.action(proc.SIGINT))
	if sh.host.Pending() {
		sh.poll()
	}
	if sh.interrupted {
		sh.die(proc.SIGINT)
	}
}
