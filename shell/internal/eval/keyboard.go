package eval

import (
	"errors"
	"fmt"
	"io"
	"os"

	"jobproof/platform/proc"
	"jobproof/shell/internal/editor"
)

// beforePrompt puts an end to the last command line, before the first prompt
// of the next. The shell may be exiting afterwards, because of a trap.
func (sh *Shell) beforePrompt() {
	sh.poll()
	if sh.interrupted {
		if sh.flow == abandoning {
			sh.Status = sh.statusOnInterrupt
		}
		fmt.Fprint(sh.Stderr(), "\n") // after the ^C that the terminal echoed
	}
	if sh.flow != exiting {
		sh.flow = proceeding
	}
	sh.runTraps()
	sh.settleStreams()
	sh.interrupted = false
	sh.Notify(sh.Jobs.Changed())
	clear(sh.fresh)
	sh.lines++
}

// editing calls edit with the terminal in the line editor's modes.
func (sh *Shell) editing(edit func()) {
	if !sh.terminal.Owned() && !sh.continued {
		sh.terminal.Reclaim()
	}
	_ = sh.terminal.SetModes(sh.modes.Editing()) // fails after a hang-up, as reading will
	sh.inEditor = true
	edit()
	sh.inEditor = false
	_ = sh.terminal.SetModes(sh.modes)
}

// keyboard is the line editor's source: the event loop, while at a prompt.
type keyboard struct{ *Shell }

// Next waits for a byte of standard input, or for what must be seen sooner.
func (k keyboard) Next() (editor.Event, error) {
	var key [1]byte
	input := k.Files.Get(0)
	for input != nil && k.flow != exiting {
		if event, ok := k.urgentEvent(); ok {
			return event, nil
		}
		_, err := k.host.Read(input, key[:])
		switch {
		case err == nil:
			k.interruptOwed = false
			return editor.Event{Kind: editor.Input, Byte: key[0]}, nil
		case errors.Is(err, proc.ErrInterrupted):
			k.poll()
		case !k.regainTerminal(err):
			return editor.Event{}, err
		}
	}
	return editor.Event{}, io.EOF
}

func (k keyboard) urgentEvent() (editor.Event, bool) {
	if k.interrupted || k.due.Has(proc.SIGINT) {
		k.interrupted, k.flow, k.Status = false, proceeding, 128+int(proc.SIGINT)
		k.warnedAt = 0
		return editor.Event{Kind: editor.Interrupt}, true
	}
	if k.continued && k.terminal != nil {
		// The shell was stopped from outside, so its parent may have the terminal,
		// and will have changed the modes and written over the prompt.
		if !k.terminal.Owned() {
			_ = k.terminal.Acquire() // if it fails, so will reading
		}
		k.poll()
		if k.continued = false; k.inEditor {
			return editor.Event{Kind: editor.Task, Run: k.runTrapsAtPrompt}, true
		}
	}
	if k.due&^k.running != 0 {
		return editor.Event{Kind: editor.Task, Run: k.runTrapsAtPrompt}, true
	}
	if k.resized {
		k.resized = false
		return editor.Event{Kind: editor.Resize}, true
	}
	if k.Options.Notify {
		if text := k.takeNotices(k.Jobs.Changed()); text != "" {
			return editor.Event{Kind: editor.Notice, Text: text}, true
		}
	}
	return editor.Event{}, false
}

// runTrapsAtPrompt runs traps, with the terminal as commands expect it.
func (k keyboard) runTrapsAtPrompt() {
	if k.inEditor {
		_ = k.terminal.SetModes(k.modes)
		defer func() { _ = k.terminal.SetModes(k.modes.Editing()) }()
	}
	if k.runTraps(); k.flow != exiting {
		k.flow, k.interrupted = proceeding, false
	}
}

// regainTerminal reports whether a read failed only because a job had given the
// terminal away, and it is now back. If it has been hung up, so is the shell.
func (k keyboard) regainTerminal(failure error) bool {
	if k.terminal == nil {
		return false
	}
	switch {
	case k.terminal.Owned():
		if errors.Is(failure, io.EOF) {
			return false
		}
	case os.Getppid() == k.parent: // an orphan would take it from a shell further out
		if k.terminal.Reclaim(); k.terminal.Owned() {
			return true
		}
	}
	// Race: the read fails before SIGHUP arrives, and a nested shell may never
	// get one.
	if k.action(proc.SIGHUP) == proc.Catch && !k.trapped(proc.SIGHUP) {
		k.die(proc.SIGHUP)
	}
	k.poll()
	k.runTraps()
	k.Exit(k.Status)
	return false
}
