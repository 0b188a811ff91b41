package proc

import (
	"runtime"
	"strconv"
	"sync/atomic"
	"syscall"

	"golang.org/x/sys/unix"
)

type host struct {
	actions
	inherited Files
	state     []byte
	terminal  *terminal

	epoll  int
	woken  atomic.Bool
	ready  [16]unix.EpollEvent
	streak int // of short waits
	events []Event

	children           map[int]*process
	pidfds, pidfdLimit int
	cloneFlags         uintptr
	spare              []*child // of reaped processes, for reuse
	reasons            *reasons
}

// Open takes charge of the process's signals and children. It is called once,
// from the main goroutine, with the program's arguments.
func Open(args []string) (Host, error) {
	// Signal masks belong to threads. And the kernel gives a signal to the main
	// thread if it can, so the shell sees one before anything that follows it.
	runtime.LockOSThread()

	h := &host{children: map[int]*process{}, pidfdLimit: maxPidfds}
	var ignored SignalSet
	var open []int
	var err error
	if len(args) == 3 && args[1] == subshellFlag {
		if ignored, open, err = h.readState(args[0], args[2]); err != nil {
			return nil, err
		}
	} else {
		ignored, open = ignoredBeforeRuntime(), inheritedDescriptors()
	}
	h.reset(ignored)
	for _, fd := range open {
		h.inherited.Set(fd, newFile(fd))
		if fd > 2 {
			unix.CloseOnExec(fd)
		}
	}

	// The runtime has raised the limit on open files. Exec puts it back, for
	// the sake of the new program, even if there is none.
	_ = syscall.Exec("", nil, nil)

	return h, h.openLoop()
}

// inheritedDescriptors lists the descriptors that came through exec.
func inheritedDescriptors() []int {
	open := []int{0, 1, 2} // the runtime has made sure of these
	consider := func(fd int) {
		if flags, err := unix.FcntlInt(uintptr(fd), unix.F_GETFD, 0); err == nil && flags&unix.FD_CLOEXEC == 0 {
			open = append(open, fd)
		}
	}
	dir, err := unix.Open("/proc/self/fd", unix.O_RDONLY|unix.O_DIRECTORY|unix.O_CLOEXEC, 0)
	if err != nil {
		for fd := 3; fd < 256; fd++ {
			consider(fd)
		}
		return open
	}
	defer unix.Close(dir)
	var buffer [1024]byte
	for {
		n, err := unix.ReadDirent(dir, buffer[:])
		if err != nil || n == 0 {
			return open
		}
		_, _, names := unix.ParseDirent(buffer[:n], -1, nil)
		for _, name := range names {
			if fd, err := strconv.Atoi(name); err == nil && fd > 2 && fd != dir {
				consider(fd)
			}
		}
	}
}

func (h *host) Inherited() Files { return h.inherited }
func (h *host) State() []byte    { return h.state }
func (h *host) Close()           {}
