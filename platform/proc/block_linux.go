package proc

import (
	"os"
	"syscall"
	_ "unsafe" // for go:linkname

	"golang.org/x/sys/unix"
)

// The runtime keeps these two open to other packages, with no linker flag.

//go:linkname entersyscallblock runtime.entersyscallblock
func entersyscallblock()

//go:linkname exitsyscall runtime.exitsyscall
func exitsyscall()

// blockingCall makes a system call that is expected to block.
//
// After an ordinary call the runtime's monitor thread goes on waking for 10 ms
// to see whether it will return. Told beforehand, the runtime sleeps at once,
// and the shell is truly idle whenever it waits.
//
//go:uintptrescapes
func blockingCall(trap, a1, a2, a3, a4 uintptr) (uintptr, syscall.Errno) {
	return callBlocked(trap, a1, a2, a3, a4)
}

//go:nosplit
//go:norace
func callBlocked(trap, a1, a2, a3, a4 uintptr) (uintptr, syscall.Errno) {
	entersyscallblock()
	result, _, errno := syscall.RawSyscall6(trap, a1, a2, a3, a4, 0, 0)
	exitsyscall()
	return result, errno
}

// parkPoller leaves a goroutine waiting for what never comes, so that one of the
// runtime's threads stays in its poller. While none is there, each blockingCall
// wakes one to look, which competes with the job that the shell has just resumed.
//
// It also makes the runtime open its poller's descriptors now, and not at some
// garbage collection, when they would look like a leak.
func parkPoller() {
	if fd, err := unix.Eventfd(0, unix.EFD_CLOEXEC|unix.EFD_NONBLOCK); err == nil {
		never := os.NewFile(uintptr(fd), "never")
		go never.Read(make([]byte, 8)) //nolint:errcheck // it does not return
	}
}
