package proc

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"golang.org/x/sys/windows"
)

// keyboard makes the shell the console's only reader. That is the one way to see
// ^Z while a job runs, and to keep keys from the jobs in the background.
type keyboard struct {
	input, screen *File
	original      Modes
	recall        windows.Handle // an event that makes the listener look again

	decoder    keyDecoder
	discipline discipline
	offered    *relay // has been offered the first of the ready lines
	lent       bool   // to a program that reads the console itself
	hungUp     bool
}

// listen reads keys for as long as k is the host's keyboard.
func (h *host) listen(k *keyboard) {
	for {
		h.mu.Lock()
		if h.keyboard != k {
			h.mu.Unlock()
			k.close()
			return
		}
		h.seekBorrowers()
		// Reading under the lock, and never blocking there, means that no key is
		// taken after the console has been lent.
		if !k.lent && !k.hungUp {
			h.takeKeys()
		}
		awaited := []windows.Handle{k.recall}
		if !k.lent && !k.hungUp {
			awaited = append(awaited, k.input.handle)
		}
		h.mu.Unlock()
		_, _ = windows.WaitForMultipleObjects(awaited, false, windows.INFINITE)
	}
}

func (h *host) takeKeys() {
	k := h.keyboard
	records, err := readRecords(k.input.handle)
	if err != nil {
		k.hungUp = true
		_ = h.raise(SIGHUP)
	}
	k.followModes()
	for _, record := range records {
		switch record.kind {
		case windows.WINDOW_BUFFER_SIZE_EVENT:
			_ = h.raise(SIGWINCH)
		case windows.KEY_EVENT:
			for _, key := range strings.Repeat(k.decoder.decode(record), int(max(record.repeats, 1))) {
				h.press(key)
			}
		}
	}
	k.flushEcho()
	h.route()
}

func (h *host) press(key rune) {
	k, sig := h.keyboard, signalOf(key)
	if sig == 0 {
		k.discipline.press(key)
		return
	}
	k.withdraw()
	k.discipline.discard(key)
	k.flushEcho() // before anything that the signal makes a program print
	h.signalForeground(sig)
}

// followModes reads the console's modes, which any program may have changed.
func (k *keyboard) followModes() {
	var mode uint32
	if windows.GetConsoleMode(k.input.handle, &mode) == nil {
		k.discipline.setModes(mode&windows.ENABLE_LINE_INPUT != 0, mode&windows.ENABLE_ECHO_INPUT != 0)
	}
}

func (k *keyboard) flushEcho() {
	if len(k.discipline.echo) > 0 {
		_, _ = k.screen.Write(k.discipline.echo)
		k.discipline.echo = nil
	}
}

// reader returns the job that keys go to, or nil for the shell.
func (h *host) reader() *job {
	if h.front != nil {
		return h.front
	}
	for _, j := range slices.Backward(h.jobs) {
		if !j.options.Grouped && !j.options.Background && len(j.children) > 0 && (j.relay != nil || j.wantsConsole()) {
			return j
		}
	}
	return nil
}

// route brings input to whoever is in the foreground. It is called whenever
// that, or the input, may have changed.
func (h *host) route() {
	k := h.keyboard
	if k == nil {
		return
	}
	j := h.reader()
	var target *relay
	if j != nil && !j.wantsConsole() {
		target = j.relay
	}
	if k.offered != target || target != nil && target.taken() {
		k.withdraw()
	}
	k.lend(j != nil && j.wantsConsole())
	if target != nil && target.ours != 0 && k.offered == nil && len(k.discipline.ready) > 0 {
		if line := k.discipline.next(); len(line) == 0 {
			k.discipline.ready = k.discipline.ready[1:]
			target.end()
		} else if target.offer(line) {
			k.offered = target
		}
	}
	h.stir()
}

func (k *keyboard) withdraw() {
	if k.offered != nil && k.offered.withdraw() {
		k.discipline.ready = k.discipline.ready[1:]
	}
	k.offered = nil
}

// lend leaves the console to a program, or takes it back.
func (k *keyboard) lend(lent bool) {
	if k.lent == lent {
		return
	}
	k.lent = lent
	if modes, err := k.modes(); err == nil {
		_ = k.setModes(modes)
	}
	if lent {
		k.unread()
	}
	_ = windows.SetEvent(k.recall)
}

// unread returns what was typed ahead to the console.
func (k *keyboard) unread() {
	unreadText(k.input.handle, string(bytes.Join(k.discipline.ready, nil))+string(k.discipline.line))
	k.discipline.ready, k.discipline.line = nil, nil
}

// readKeys is Read for the keyboard.
func (h *host) readKeys(p []byte) (int, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for k := h.keyboard; ; {
		switch {
		case h.Pending():
			return 0, ErrInterrupted
		case h.reader() == nil && len(k.discipline.ready) > 0:
			return k.discipline.read(p)
		case k.hungUp:
			return 0, io.EOF
		}
		h.mu.Unlock()
		<-h.wake
		h.mu.Lock()
	}
}
