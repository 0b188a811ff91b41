package proc

import (
	"syscall"
	_ "unsafe" // for go:linkname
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
