package proc

import (
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

// A child is all that a new process does between clone and execve.
//
// The process shares the shell's memory, as after vfork, so no page tables are
// copied. Unlike vfork, the shell is not suspended meanwhile: a ^Z that stops
// the child before its execve cannot hang the shell. The price is that the child
// has only the small stack below and no Go runtime. So the shell lays out
// everything beforehand, the child runs nothing but the nosplit functions in
// this file, and the shell keeps the child value, unchanged, until it has
// reaped the process.
type child struct {
	// calls are made in order. If one that is vital fails, the child says why.
	calls []call
	// exec runs the program. If that is in no executable format, script does.
	exec, script call
	// complaint is the start of an error message, with room for the reason.
	complaint []byte
	reasons   *reasons

	// The calls point to these.
	pid             int32
	ignore, restore sigaction
	mask            SignalSet
	limits          [2]unix.Rlimit
	bounds          []unix.Rlimit
	gateByte        byte
	strings         []byte
	vectors         []uintptr

	stack [1024]byte
}

// A call is a system call with its arguments.
type call struct {
	trap, a1, a2, a3, a4 uintptr
	vital                bool
}

// reasons holds the text of each error number.
type reasons [unix.EHWPOISON + 1]string

// clone starts a process in runChild(c), on the given stack. It returns the
// pid, or an error number negated.
//
//go:noescape
func clone(flags, stack uintptr, pidfd *int32, c *child) (result int)

// runChild starts with every caught signal blocked, and never returns.
//
//go:nosplit
//go:norace
//go:nocheckptr
func runChild(c *child) {
	pid, _, _ := syscall.RawSyscall6(unix.SYS_GETPID, 0, 0, 0, 0, 0, 0)
	c.pid = int32(pid)
	for i := range c.calls {
		if errno := c.calls[i].make(); errno != 0 && c.calls[i].vital {
			c.fail(errno)
		}
	}
	errno := c.exec.make()
	if errno == unix.ENOEXEC && c.script.trap != 0 {
		errno = c.script.make()
	}
	c.fail(errno)
}

//go:nosplit
//go:norace
func (c *call) make() syscall.Errno {
	_, _, errno := syscall.RawSyscall6(c.trap, c.a1, c.a2, c.a3, c.a4, 0, 0)
	return errno
}

//go:nosplit
//go:norace
//go:nocheckptr
func (c *child) fail(errno syscall.Errno) {
	text, n := c.complaint[:cap(c.complaint)], len(c.complaint)
	reason := c.reasons[errno%syscall.Errno(len(c.reasons))]
	for i := 0; i < len(reason) && n < len(text)-1; i++ {
		text[n] = reason[i]
		if i == 0 && 'a' <= text[n] && text[n] <= 'z' {
			text[n] -= 'a' - 'A'
		}
		n++
	}
	text[n] = '\n'
	_, _, _ = syscall.RawSyscall6(unix.SYS_WRITE, 2, uintptr(unsafe.Pointer(&text[0])), uintptr(n+1), 0, 0, 0)
	status := uintptr(126)
	if errno == unix.ENOENT {
		status = 127
	}
	for {
		_, _, _ = syscall.RawSyscall6(unix.SYS_EXIT_GROUP, status, 0, 0, 0, 0, 0)
	}
}
