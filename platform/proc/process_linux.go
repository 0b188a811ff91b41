package proc

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// maxPidfds bounds the descriptors spent on children. Every fork copies them,
// and the user needs some too. Further children are noticed through SIGCHLD.
const maxPidfds = 64

// A process is a child of the shell.
type process struct {
	pid    int
	pidfd  int32 // or -1
	reaped bool
	child  *child
}

// cloneFlags chooses how children are made.
func cloneFlags() uintptr {
	var name unix.Utsname
	if !mayShareMemory || unix.Uname(&name) != nil {
		return uintptr(unix.SIGCHLD)
	}
	var version [2]int
	for i, part := 0, 0; part < len(version); i++ {
		if digit := name.Release[i] - '0'; digit <= 9 {
			version[part] = version[part]*10 + int(digit)
		} else {
			part++
		}
	}
	if version[0] < 5 || version[0] == 5 && version[1] < 16 {
		// Here a core dump kills all who share the memory, so a ^\ just before
		// a child's execve would take the shell with it.
		return uintptr(unix.SIGCHLD)
	}
	return uintptr(unix.SIGCHLD) | unix.CLONE_VM
}

// canSparePidfd leaves the user most of a low limit on open files.
func (h *host) canSparePidfd() bool {
	if h.pidfds == 0 || h.pidfds >= h.pidfdLimit {
		return h.pidfds < h.pidfdLimit
	}
	var limit unix.Rlimit
	return unix.Getrlimit(unix.RLIMIT_NOFILE, &limit) == nil && uint64(h.pidfds) < limit.Cur/16
}

// start makes a process that runs c with the held signals blocked, and watches for its end.
func (h *host) start(c *child, held SignalSet) (*process, error) {
	if h.cloneFlags == 0 {
		h.cloneFlags = cloneFlags()
	}
	p := &process{pidfd: -1, child: c}
	flags := h.cloneFlags
	if h.canSparePidfd() {
		flags |= unix.CLONE_PIDFD // which kernels before 5.2 ignore
	}
	const argumentRoom = 64
	stack := (address(&c.stack) + uintptr(len(c.stack)) - argumentRoom) &^ 15

	mask := block(held)
	p.pid = clone(flags, stack, &p.pidfd, c)
	if p.pid < 0 && flags&unix.CLONE_PIDFD != 0 {
		// There may be no descriptor left.
		p.pidfd = -1
		p.pid = clone(h.cloneFlags, stack, nil, c)
	}
	if p.pid == -int(unix.EINVAL) {
		// Emulators share memory only between threads.
		h.cloneFlags, h.pidfdLimit = uintptr(unix.SIGCHLD), 0
		p.pid = clone(h.cloneFlags, stack, nil, c)
	}
	mask.restore()
	if p.pid < 0 {
		return nil, unix.Errno(-p.pid)
	}

	h.children[p.pid] = p
	if p.pidfd >= 0 {
		h.pidfds++
	}
	// One shot, because a child that has yet to exec holds copies of the other
	// pidfds, and epoll goes on reporting a closed descriptor that has a copy.
	if p.pidfd < 0 || h.watch(int(p.pidfd), unix.EPOLLONESHOT) != nil {
		h.watchChildren()
		h.Wake() // Race: the child may have ended before SIGCHLD was caught.
	}
	return p, nil
}

// childInfo is the kernel's siginfo, as waitid fills it in.
type childInfo struct {
	_      [2]int32
	code   int32
	_      int32
	pid    int32
	_      uint32
	status int32
	_      [100]byte
}

// The values of childInfo.code.
const (
	cldExited = 1 + iota
	cldKilled
	cldDumped
	cldTrapped
	cldStopped
	cldContinued
)

// reap collects every change in the children. One SIGCHLD may stand for many.
func (h *host) reap() {
	const changes = unix.WEXITED | unix.WSTOPPED | unix.WCONTINUED | unix.WNOHANG
	for len(h.children) > 0 || h.watching {
		var info childInfo
		_, _, errno := unix.RawSyscall6(unix.SYS_WAITID, unix.P_ALL, 0, uintptr(unsafe.Pointer(&info)), changes, 0, 0)
		if errno != 0 || info.pid == 0 {
			return
		}
		p := h.children[int(info.pid)]
		if p == nil {
			continue // left by the program that this process was before
		}
		status := info.decode()
		if status.Ended() {
			h.forget(p)
		}
		h.events = append(h.events, Event{Pid: p.pid, Status: status})
	}
}

func (info *childInfo) decode() Status {
	switch info.code {
	case cldExited:
		return Status{State: Exited, Code: int(info.status)}
	case cldKilled, cldDumped:
		return Status{State: Killed, Signal: Signal(info.status), Core: info.code == cldDumped}
	case cldStopped, cldTrapped:
		return Status{State: Stopped, Signal: Signal(info.status)}
	}
	return Status{State: Running}
}

func (h *host) forget(p *process) {
	delete(h.children, p.pid)
	if p.pidfd >= 0 {
		unix.Close(int(p.pidfd))
		h.pidfds--
	}
	const maxSpare = 8
	if len(h.spare) < maxSpare {
		h.spare = append(h.spare, p.child)
	}
	p.reaped, p.child = true, nil
}
