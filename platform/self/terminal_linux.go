package self

import (
	"fmt"
	"runtime"
	"strings"

	"golang.org/x/sys/unix"

	"jobproof/platform/internal/ttyflag"
)

// OpenTerminal opens the controlling terminal, as a password prompt does.
func OpenTerminal() (Stream, error) {
	fd, err := unix.Open("/dev/tty", unix.O_RDWR|unix.O_CLOEXEC, 0)
	return Stream(fd), err
}

func onTerminal(use func(fd int) error) error {
	tty, err := OpenTerminal()
	if err != nil {
		return err
	}
	defer tty.Close()
	return use(int(tty))
}

// InForeground reports whether our group owns the terminal.
func InForeground() (yes bool, err error) {
	err = onTerminal(func(fd int) error {
		group, err := unix.IoctlGetUint32(fd, unix.TIOCGPGRP)
		yes = int(group) == unix.Getpgrp()
		return err
	})
	return yes, err
}

// TakeTerminal makes our group the terminal's owner, even from the background.
func TakeTerminal() error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var ttou, old unix.Sigset_t
	ttou.Val[0] = 1 << (unix.SIGTTOU - 1)
	if err := unix.PthreadSigmask(unix.SIG_BLOCK, &ttou, &old); err != nil {
		return err
	}
	defer func() { _ = unix.PthreadSigmask(unix.SIG_SETMASK, &old, nil) }()
	return onTerminal(func(fd int) error { return unix.IoctlSetPointerInt(fd, unix.TIOCSPGRP, unix.Getpgrp()) })
}

// Size returns the terminal's size.
func Size() (columns, rows int, err error) {
	err = onTerminal(func(fd int) error {
		size, err := unix.IoctlGetWinsize(fd, unix.TIOCGWINSZ)
		if err == nil {
			columns, rows = int(size.Col), int(size.Row)
		}
		return err
	})
	return columns, rows, err
}

// SetNonblocking leaves standard input non-blocking for everyone who shares it.
func SetNonblocking() error { return unix.SetNonblock(0, true) }

func flagNamed(name string) (ttyflag.Flag, error) {
	for _, flag := range ttyflag.All() {
		if flag.Name == name {
			return flag, nil
		}
	}
	return ttyflag.Flag{}, fmt.Errorf("unknown mode %q", name)
}

// Mode reports whether a terminal flag, named as for stty, is set.
func Mode(name string) (set bool, err error) {
	err = onTerminal(func(fd int) error {
		tio, err := unix.IoctlGetTermios(fd, unix.TCGETS)
		if err != nil {
			return err
		}
		flag, err := flagNamed(name)
		set = err == nil && flag.IsSet(tio)
		return err
	})
	return set, err
}

// SetModes changes the terminal in one step. A setting is "echo" or "-echo", or
// "susp:X" to make ^X the suspend key (likewise intr, quit and eof).
func SetModes(settings []string) error {
	keys := map[string]int{"intr": unix.VINTR, "quit": unix.VQUIT, "susp": unix.VSUSP, "eof": unix.VEOF}
	return onTerminal(func(fd int) error {
		tio, err := unix.IoctlGetTermios(fd, unix.TCGETS)
		if err != nil {
			return err
		}
		for _, setting := range settings {
			name, letter, _ := strings.Cut(setting, ":")
			if index, ok := keys[name]; ok && len(letter) == 1 {
				tio.Cc[index] = letter[0] & 0x1f
				continue
			}
			name, off := strings.CutPrefix(setting, "-")
			flag, err := flagNamed(name)
			if err != nil {
				return err
			}
			flag.Set(tio, !off)
		}
		return unix.IoctlSetTermios(fd, unix.TCSETS, tio)
	})
}
