package proc

// Terminal is the shell's controlling terminal or console.
//
// Each system defines Modes, a comparable value that holds the terminal's
// settings, with the method
//
//	func (Modes) Editing() Modes
//
// which derives the settings for a line editor: keys come one at a time and
// are not echoed, while the interrupt key still raises SIGINT.
type Terminal interface {
	// Acquire waits, stopped, until the shell is in the foreground. Then it
	// puts the shell in a group of its own, which takes the terminal.
	Acquire() error
	// Release undoes Acquire. If the shell has lost the terminal, it stays
	// with whoever has it.
	Release()
	// Owned reports whether the shell is in the foreground.
	Owned() bool
	// Give puts a grouped job in the foreground: keys, and the signals that
	// keys raise, go to it alone.
	Give(Job) error
	// Reclaim puts the shell back in the foreground, whoever is there, and
	// repairs a terminal that was left non-blocking.
	Reclaim()

	// Modes returns the current settings.
	Modes() (Modes, error)
	// SetModes changes the settings, and keeps what has been typed ahead.
	SetModes(Modes) error
	// Size returns the window's size, or zeros if it is not known. A change
	// raises SIGWINCH.
	Size() (columns, rows int)
}
