package proc

import (
	"os"

	"golang.org/x/sys/unix"
)

// runtimeSignals are those whose handlers the Go runtime cannot do without:
// the faults, which it turns into panics, and its own preemption signal.
const (
	faultSignals   SignalSet = 1<<(unix.SIGSEGV-1) | 1<<(unix.SIGBUS-1) | 1<<(unix.SIGFPE-1)
	runtimeSignals           = faultSignals | 1<<(unix.SIGURG-1)
)

// actions records what each signal does, which every launch needs to know.
type actions struct {
	onEntry SignalSet // ignored when the shell started
	ignored SignalSet // to be ignored by children
	altered SignalSet // not at the default action in this process
	heeded  SignalSet // not to be at the default action, of the runtimeSignals
	// watching is set once SIGCHLD is caught for the sake of the event loop.
	watching bool
}

// reset takes from the Go runtime the signals that it has caught, and gives each
// the action that the shell was started with.
func (a *actions) reset(ignored SignalSet) {
	a.altered = runtimeSignals
	for sig := range (allSignals &^ runtimeSignals &^ ignored).All() {
		// Race: looking first keeps an ignored signal from being fatal for a moment.
		var old sigaction
		if swapAction(sig, nil, &old); old.handler == sigIgnore {
			ignored |= Signals(sig)
		} else if old.handler != sigDefault {
			swapAction(sig, &sigaction{}, nil)
		}
	}
	interceptFaults()
	a.onEntry = ignored
	for sig := range ignored.All() {
		a.SetAction(sig, Ignore)
	}
	// A subshell is started with its signals blocked, and anyone may have
	// started a shell so.
	savedMask(0).restore()
}

func (a *actions) IgnoredOnEntry(sig Signal) bool { return a.onEntry.Has(sig) }

func (a *actions) SetAction(sig Signal, action Action) {
	if sig == SIGKILL || sig == SIGSTOP {
		return
	}
	bit := Signals(sig)
	a.ignored &^= bit
	if action == Ignore {
		a.ignored |= bit
	}
	if runtimeSignals.Has(sig) {
		if a.heeded &^= bit; action != Default {
			a.heeded |= bit
		}
		return
	}
	a.altered |= bit
	a.watching = a.watching || sig == SIGCHLD && action == Catch
	switch {
	case action == Catch, sig == SIGCHLD && a.watching:
		catch := catchAction()
		swapAction(sig, &catch, nil)
	case action == Default, sig == SIGCHLD: // ignoring SIGCHLD would discard statuses
		a.altered &^= bit
		swapAction(sig, &sigaction{}, nil)
	default:
		swapAction(sig, &sigaction{handler: sigIgnore}, nil)
	}
}

// watchChildren makes SIGCHLD wake the event loop. A script that only runs
// commands in turn never needs that, as pidfds tell it of their ends.
func (a *actions) watchChildren() {
	if !a.watching {
		a.watching = true
		a.altered |= Signals(SIGCHLD)
		catch := catchAction()
		swapAction(SIGCHLD, &catch, nil)
	}
}

// obeyFaults gives a fault signal that a process has sent its default action.
func (h *host) obeyFaults(caught SignalSet) {
	for sig := range (caught & faultSignals &^ h.heeded).All() {
		h.Die(sig)
	}
}

func (h *host) Kill(pid int, sig Signal) error { return unix.Kill(pid, unix.Signal(sig)) }

func (h *host) Die(sig Signal) {
	swapAction(sig, &sigaction{}, nil)
	_ = h.Kill(os.Getpid(), sig)
	os.Exit(128 + int(sig)) // the first process of a namespace is immune
}
