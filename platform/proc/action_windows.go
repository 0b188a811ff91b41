package proc

import (
	"slices"

	"golang.org/x/sys/windows"

	"jobproof/platform/internal/wine"
)

func (h *host) SetAction(sig Signal, action Action) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if sig != SIGKILL && sig != SIGSTOP {
		h.actions[sig] = action
	}
}

func (h *host) ignored() (set SignalSet) {
	for sig, action := range h.actions {
		if action == Ignore {
			set |= Signals(Signal(sig))
		}
	}
	return set
}

// raise does to the shell what the signal would.
func (h *host) raise(sig Signal) error {
	switch action := h.actions[sig]; {
	case action == Catch:
		if caught := (Event{Caught: sig}); !slices.Contains(h.events, caught) {
			h.post(caught)
		}
	case action != Default || sig.harmless():
	case sig.Stops():
		return impossible("suspending the shell itself")
	default:
		h.die(sig)
	}
	return nil
}

func (h *host) Die(sig Signal) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.die(sig)
}

func (h *host) die(sig Signal) {
	// After ^C the programs must have time to run their own handlers.
	if sig == SIGINT {
		h.leave()
	}
	h.releaseKeyboard()
	_ = windows.TerminateProcess(windows.CurrentProcess(), exitCodeFor(sig))
}

// consoleEvent is the console control handler. Windows calls it on a new thread.
func (h *host) consoleEvent(event uint32) uintptr {
	h.mu.Lock()
	if event != windows.CTRL_C_EVENT && event != windows.CTRL_BREAK_EVENT {
		_ = h.raise(SIGHUP)
		h.mu.Unlock()
		// Windows ends the process when the handler returns, or after a few
		// seconds, which are the shell's to hang up its jobs in.
		select {}
	}
	defer h.mu.Unlock()
	for _, j := range h.jobs {
		for _, c := range j.children {
			if !c.root && !c.borrows {
				c.interruption = wine.Overheard()
			}
		}
	}
	switch {
	case event == windows.CTRL_C_EVENT:
		h.signalForeground(SIGINT) // the roots of groups were passed by
	case h.front == nil:
		_ = h.raise(SIGINT)
	}
	return 1
}

// signalForeground sends the signal of a key to whoever has the terminal.
func (h *host) signalForeground(sig Signal) {
	if h.front != nil {
		_ = h.front.signal(sig) // it may just have ended
		return
	}
	_ = h.raise(sig)
	if h.keyboard != nil {
		h.signalOwnGroup(sig)
	}
}
