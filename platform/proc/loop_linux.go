package proc

import (
	"errors"
	"io"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// The event loop is one epoll set. It holds a pidfd for each child, the eventfd
// that signal handlers write to, and the file that the shell is reading.

func (h *host) openLoop() (err error) {
	if h.epoll, err = unix.EpollCreate1(unix.EPOLL_CLOEXEC); err != nil {
		return err
	}
	fd, err := unix.Eventfd(0, unix.EFD_CLOEXEC|unix.EFD_NONBLOCK)
	if err != nil {
		return err
	}
	wakeFd = int64(fd)
	// Edge-triggered, so each write wakes the loop and nobody has to read.
	return h.watch(fd, unix.EPOLLET)
}

func (h *host) watch(fd int, mode uint32) error {
	return unix.EpollCtl(h.epoll, unix.EPOLL_CTL_ADD, fd, &unix.EpollEvent{Events: unix.EPOLLIN | mode, Fd: int32(fd)})
}

func (h *host) Wake() {
	h.woken.Store(true)
	one := uint64(1)
	_, _ = unix.Write(int(wakeFd), (*[8]byte)(unsafe.Pointer(&one))[:])
}

func (h *host) Pending() bool { return caughtSignals() != 0 || h.woken.Load() }

func (h *host) Poll() []Event {
	h.events = h.events[:0]
	// Race: the flags are cleared first, so a change that reap misses sets them
	// again.
	h.woken.Store(false)
	takeSignals(Signals(SIGCHLD))
	h.reap()
	// Race: signals are taken last. One that a child sent before it ended, or
	// that ended it along with the rest of its group, is never seen later.
	signals := takeSignals(allSignals &^ Signals(SIGCHLD))
	h.obeyFaults(signals)
	for sig := range signals.All() {
		h.events = append(h.events, Event{Caught: sig})
	}
	return h.events
}

func (h *host) Wait() {
	if h.watching || h.streak < hurryAfter || h.Pending() {
		start := time.Now()
		h.await(-1)
		if h.streak++; time.Since(start) > hurryLimit {
			h.streak = 0
		}
		return
	}
	// A script is running one short command after another. Telling the runtime
	// of each wait would wake two of its threads, to compete with the command.
	if n, errno := h.peek(hurryLimit); errno == 0 && n == 0 {
		h.streak = 0
	}
}

// peek waits briefly, without telling the runtime, and counts the ready descriptors.
func (h *host) peek(limit time.Duration) (uintptr, unix.Errno) {
	n, _, errno := unix.RawSyscall6(unix.SYS_EPOLL_PWAIT, uintptr(h.epoll), uintptr(unsafe.Pointer(&h.ready)), uintptr(len(h.ready)), uintptr(limit.Milliseconds()), 0, 0)
	return n, errno
}

// After hurryAfter waits in a row that were shorter than hurryLimit, the shell
// expects the next to be short too.
const (
	hurryAfter = 8
	hurryLimit = 10 * time.Millisecond
)

// await blocks until there may be events, or until input is readable, and
// reports whether it is.
func (h *host) await(input int) (readable bool) {
	// Race: a signal that comes after the test has written to the eventfd.
	for !h.Pending() {
		// A signal that has been dealt with has left its mark on the eventfd, and
		// to put the runtime to sleep only to find that would be slow.
		n, errno := h.peek(0)
		if n == 0 {
			n, errno = blockingCall(unix.SYS_EPOLL_PWAIT, uintptr(h.epoll), uintptr(unsafe.Pointer(&h.ready)), uintptr(len(h.ready)), ^uintptr(0))
		}
		if errno != 0 {
			continue
		}
		for _, event := range h.ready[:n] {
			switch int64(event.Fd) {
			case int64(input):
				readable = true
			case wakeFd:
			default:
				h.woken.Store(true)
			}
		}
		if readable {
			break
		}
	}
	return readable
}

func (h *host) Read(f *File, p []byte) (int, error) {
	for {
		if !f.IsRegular() && !h.awaitInput(f.fd) {
			return 0, ErrInterrupted
		}
		n, err := unix.Read(f.fd, p)
		switch {
		case errors.Is(err, unix.EINTR) || errors.Is(err, unix.EAGAIN):
			// Another reader got there first.
			if h.Pending() {
				return 0, ErrInterrupted
			}
		case err != nil:
			return 0, err
		case n == 0 && len(p) > 0:
			return 0, io.EOF
		default:
			return n, nil
		}
	}
}

// awaitInput reports whether fd became readable before any event came.
func (h *host) awaitInput(fd int) bool {
	if h.Pending() {
		return false
	}
	request := []unix.PollFd{{Fd: int32(fd), Events: unix.POLLIN}}
	if n, _ := unix.Poll(request, 0); n > 0 {
		return true
	}
	if h.inBackgroundOf(fd) || h.watch(fd, 0) != nil {
		return true // let the read stop the shell, fail, or block
	}
	defer unix.EpollCtl(h.epoll, unix.EPOLL_CTL_DEL, fd, nil) //nolint:errcheck // it was just added
	// Race: ^C discards the input that came before it, so events go first.
	return h.await(fd) && !h.Pending()
}

// inBackgroundOf reports whether fd is the controlling terminal and belongs to
// another group. Only a read raises SIGTTIN; waiting for input would not.
func (h *host) inBackgroundOf(fd int) bool {
	owner, err := unix.IoctlGetUint32(fd, unix.TIOCGPGRP)
	return err == nil && int(owner) != unix.Getpgrp()
}
