package ttyflag

import "golang.org/x/sys/unix"

// Flag is one bit of a terminal's modes.
type Flag struct {
	Name string // as for stty
	Word Word
	Bit  uint32
}

// Word is one of the 32-bit words with which a termios begins, counted from 0.
type Word int

const input, output, local Word = 0, 1, 3

// All lists the flags.
func All() []Flag {
	return []Flag{
		{"echo", local, unix.ECHO}, {"icanon", local, unix.ICANON}, {"isig", local, unix.ISIG},
		{"iexten", local, unix.IEXTEN}, {"tostop", local, unix.TOSTOP}, {"noflsh", local, unix.NOFLSH},
		{"icrnl", input, unix.ICRNL}, {"ixon", input, unix.IXON},
		{"opost", output, unix.OPOST}, {"onlcr", output, unix.ONLCR},
	}
}

func (f Flag) wordIn(modes *unix.Termios) *uint32 {
	return [...]*uint32{input: &modes.Iflag, output: &modes.Oflag, local: &modes.Lflag}[f.Word]
}

// IsSet reports whether the flag is on.
func (f Flag) IsSet(modes *unix.Termios) bool { return *f.wordIn(modes)&f.Bit != 0 }

// Set turns the flag on or off.
func (f Flag) Set(modes *unix.Termios, on bool) {
	*f.wordIn(modes) &^= f.Bit
	if on {
		*f.wordIn(modes) |= f.Bit
	}
}
