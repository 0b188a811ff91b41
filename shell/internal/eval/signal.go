package eval

import "jobproof/platform/proc"

// action decides what a signal does, from its trap and the kind of shell.
func (sh *Shell) action(sig proc.Signal) proc.Action {
	command, hasTrap := sh.actions[sig]
	switch {
	case sh.frozenSignals().Has(sig), hasTrap && command == "":
		return proc.Ignore
	case hasTrap:
		return proc.Catch
	case sig == proc.SIGPIPE && sh.relay != nil:
		return proc.Survive // to report a sink that has lost its reader
	case !sh.Interactive:
		return proc.Default
	}
	switch sig {
	case proc.SIGHUP, proc.SIGINT, proc.SIGWINCH, proc.SIGCHLD:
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

// caught records a signal that the shell has received.
func (sh *Shell) caught(sig proc.Signal) {
	switch {
	case sh.trapped(sig):
		sh.due |= proc.Signals(sig)
	case sig == proc.SIGINT:
		sh.interrupted = true
		sh.abandon()
	}
	if sig == proc.SIGWINCH {
		sh.resized = true
	}
}

// brokenPipe does what SIGPIPE would have done to a script that wrote to a pipe
// with no reader, where that signal is held off or does not exist.
func (sh *Shell) brokenPipe() {
	_, hasTrap := sh.actions[proc.SIGPIPE]
	if !sh.Interactive && !hasTrap && !sh.host.IgnoredOnEntry(proc.SIGPIPE) {
		sh.host.Die(proc.SIGPIPE)
	}
}

// yielding returns the trapped signals that end a builtin's waiting. SIGCHLD
// is not one, or a trap on it would make wait useless.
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
	if sh.action(proc.SIGINT) != proc.Default || sh.host.IgnoredOnEntry(proc.SIGINT) {
		return func() {}
	}
	sh.host.SetAction(proc.SIGINT, proc.Catch)
	return sh.dieIfInterrupted
}

func (sh *Shell) dieIfInterrupted() {
	sh.host.SetAction(proc.SIGINT, proc.Default)
	if sh.host.Pending() {
		sh.poll()
	}
	if sh.interrupted {
		sh.runExitTrap()
		sh.finishStreams(false)
		sh.host.Die(proc.SIGINT)
	}
}
