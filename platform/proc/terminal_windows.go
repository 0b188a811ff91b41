package proc

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// Modes holds the console's input and output modes.
type Modes struct{ input, output uint32 }

// Editing derives the modes for a line editor.
func (m Modes) Editing() Modes {
	m.input &^= windows.ENABLE_LINE_INPUT | windows.ENABLE_ECHO_INPUT
	m.output |= windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	return m
}

// terminal is the console. It has no owner that the system knows of: whoever the
// shell passes keys to is in the foreground.
type terminal struct {
	host *host
	keys *keyboard
}

// Terminal takes the keyboard, unless standard input was something else. Then a
// shell further out may be reading the console, and relaying keys to this one.
func (h *host) Terminal() (Terminal, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if !h.onConsole {
		return nil, errors.New("standard input is not a console")
	}
	if h.keyboard == nil {
		k, err := openKeyboard()
		if err != nil {
			return nil, err
		}
		h.keyboard = k
		go h.listen(k)
	}
	return terminal{h, h.keyboard}, nil
}

func openKeyboard() (k *keyboard, err error) {
	k = new(keyboard)
	var errs [4]error
	k.input, errs[0] = OpenFile("/dev/tty", os.O_RDONLY)
	k.screen, errs[1] = OpenFile("/dev/tty", os.O_WRONLY)
	k.recall, errs[2] = windows.CreateEvent(nil, 0, 0, nil)
	// A shell that was started in a new group ignores Ctrl+C, and so would the
	// programs that borrow the console from it.
	errs[3] = succeeded(setConsoleCtrlHandler.Call(0, 0))
	if err = errors.Join(errs[:]...); err == nil {
		k.original, err = k.modes()
	}
	if err == nil {
		err = k.setModes(k.original)
	}
	if err != nil {
		k.close()
		return nil, err
	}
	return k, nil
}

func (k *keyboard) close() {
	k.input.Close()
	k.screen.Close()
	closeHandle(k.recall)
}

// releaseKeyboard leaves the console as the shell found it, typeahead included.
func (h *host) releaseKeyboard() {
	if k := h.keyboard; k != nil {
		k.withdraw()
		_ = k.apply(k.original)
		k.unread()
		h.keyboard = nil
		_ = windows.SetEvent(k.recall)
	}
}

func (k *keyboard) modes() (m Modes, err error) {
	err = errors.Join(windows.GetConsoleMode(k.input.handle, &m.input), windows.GetConsoleMode(k.screen.handle, &m.output))
	return m, err
}

func (k *keyboard) apply(m Modes) error {
	return errors.Join(windows.SetConsoleMode(k.input.handle, m.input), windows.SetConsoleMode(k.screen.handle, m.output))
}

// setModes keeps for itself the flags that decide how keys arrive. The console
// would raise Ctrl+C in every process that heeds it, so it may only while lent.
func (k *keyboard) setModes(m Modes) error {
	const ours = windows.ENABLE_PROCESSED_INPUT | windows.ENABLE_WINDOW_INPUT | windows.ENABLE_VIRTUAL_TERMINAL_INPUT
	if m.input &^= ours; k.lent {
		m.input |= windows.ENABLE_PROCESSED_INPUT
	} else {
		m.input |= windows.ENABLE_WINDOW_INPUT
	}
	err := k.apply(m)
	k.followModes()
	return err
}

// Acquire and Release have nothing to do: the shell needs the keyboard for its
// editor with or without job control, and gives it up when it ends.
func (terminal) Acquire() error { return nil }
func (terminal) Release()       {}

func (t terminal) Owned() bool {
	t.host.mu.Lock()
	defer t.host.mu.Unlock()
	return t.host.front == nil
}

func (t terminal) Give(j Job) error {
	t.setFront(j.(*job))
	return nil
}

func (t terminal) Reclaim() { t.setFront(nil) }

func (t terminal) setFront(j *job) {
	t.host.mu.Lock()
	defer t.host.mu.Unlock()
	t.host.front = j
	t.host.route()
}

func (t terminal) Modes() (Modes, error) { return t.keys.modes() }

func (t terminal) SetModes(m Modes) error {
	t.host.mu.Lock()
	defer t.host.mu.Unlock()
	return t.keys.setModes(m)
}

func (t terminal) Size() (columns, rows int) {
	var info windows.ConsoleScreenBufferInfo
	if windows.GetConsoleScreenBufferInfo(t.keys.screen.handle, &info) != nil {
		return 0, 0
	}
	return int(info.Size.X), int(info.Window.Bottom-info.Window.Top) + 1
}

// Keys returns no editing characters, as a console has none that can be set.
func (Modes) Keys() (erase, wordErase, kill, eof byte) { return 0, 0, 0, 0 }
