package eval

import (
	"maps"

	"jobproof/platform/proc"
)

// OnExit stands for the EXIT trap where a signal is wanted.
const OnExit proc.Signal = 0

// traps holds the shell's traps, and the signals that it has yet to act on.
type traps struct {
	// actions has a command for each trap; an empty one ignores the signal.
	actions map[proc.Signal]string
	// shown is the parent's traps, which a subshell lists until it sets one.
	shown map[proc.Signal]string
	// frozen, in a subshell, is what the first shell found ignored.
	frozen *proc.SignalSet
	// shielded is what a subshell ignores because of how it was launched. Unlike
	// the frozen signals, these can be trapped.
	shielded proc.SignalSet

	due, running proc.SignalSet
	childrenDue  int
	// statusBefore is $? from before the trap that is running, for exit.
	statusBefore *int
	// interrupted is set by a ^C, until the next prompt.
	interrupted       bool
	statusOnInterrupt int
	// interruptOwed says that a SIGINT before the next key has been acted on.
	interruptOwed bool
	// These are set by SIGWINCH and SIGCONT, for the line editor.
	resized, continued bool
}

// frozenSignals were ignored on entry, which no trap can change.
func (sh *Shell) frozenSignals() proc.SignalSet {
	if sh.frozen == nil {
		sh.frozen = new(proc.SignalSet)
		for sig := proc.SIGHUP; sig <= proc.MaxSignal; sig++ {
			if sh.host.IgnoredOnEntry(sig) {
				*sh.frozen |= proc.Signals(sig)
			}
		}
	}
	return *sh.frozen
}

func (sh *Shell) inheritTraps(parent map[proc.Signal]string, frozen, shielded proc.SignalSet) {
	sh.shown, sh.frozen, sh.shielded = parent, &frozen, shielded
	sh.actions = maps.Clone(parent)
	maps.DeleteFunc(sh.actions, func(_ proc.Signal, action string) bool { return action != "" })
}

// Traps returns the command of each trap. The caller does not change the map.
func (sh *Shell) Traps() map[proc.Signal]string {
	if sh.shown != nil {
		return sh.shown
	}
	return sh.actions
}

// SetTrap sets the command for a signal. An empty one ignores it.
func (sh *Shell) SetTrap(sig proc.Signal, command string) {
	sh.changeTrap(sig, func() { sh.actions[sig] = command })
}

// ResetTrap gives a signal the action that it has with no trap.
func (sh *Shell) ResetTrap(sig proc.Signal) {
	sh.changeTrap(sig, func() { delete(sh.actions, sig) })
}

func (sh *Shell) changeTrap(sig proc.Signal, change func()) {
	sh.shown = nil
	if sig != OnExit && sh.frozenSignals().Has(sig) {
		return
	}
	if sh.actions == nil {
		sh.actions = map[proc.Signal]string{}
	}
	change()
	affected := endingSignals
	if sig != OnExit {
		affected = proc.Signals(sig)
		sh.shielded &^= affected
	}
	for sig := range affected.All() {
		sh.host.SetAction(sig, sh.action(sig))
	}
}

func (sh *Shell) trapped(sig proc.Signal) bool { return sh.actions[sig] != "" }

func (sh *Shell) hasTraps() bool {
	for sig := range sh.actions {
		if sh.trapped(sig) {
			return true
		}
	}
	return false
}

// childEnded counts a child for the SIGCHLD trap. The trap's own commands do
// not count, or it would run for ever.
func (sh *Shell) childEnded(awaited bool) {
	if sh.trapped(proc.SIGCHLD) && (!awaited || !sh.running.Has(proc.SIGCHLD)) {
		sh.childrenDue++
		sh.due |= proc.Signals(proc.SIGCHLD)
	}
}

// runTraps runs the traps that are due. None interrupts itself.
func (sh *Shell) runTraps() {
	for sh.due&^sh.running != 0 && sh.flow != exiting {
		for sig := range (sh.due &^ sh.running).All() {
			bit := proc.Signals(sig)
			if sig == proc.SIGCHLD {
				sh.childrenDue--
			}
			if sig != proc.SIGCHLD || sh.childrenDue == 0 {
				sh.due &^= bit
			}
			sh.running |= bit
			sh.runTrap(sh.actions[sig])
			sh.running &^= bit
			break // the trap may have run the others
		}
	}
}

// runTrap runs a trap's command, which leaves $? as it was unless it exits.
func (sh *Shell) runTrap(command string) {
	status, flow, tested, outer := sh.Status, sh.flow, sh.Tested, sh.statusBefore
	sh.flow, sh.Tested, sh.statusBefore = proceeding, 0, &status
	sh.runText(command)
	sh.Tested, sh.statusBefore = tested, outer
	if sh.flow != exiting && sh.flow != returning {
		sh.Status = status
	}
	sh.flow = max(sh.flow, flow)
}

// DefaultExitStatus is the status of an exit that names none.
func (sh *Shell) DefaultExitStatus() int {
	if sh.statusBefore != nil {
		return *sh.statusBefore
	}
	return sh.Status
}
