package proc

import (
	"sync/atomic"
	"syscall"
	"unsafe"
)

// Signals are handled by a few lines of assembly, not by os/signal. That
// package hands a signal on through two goroutines, so a trap could run after
// commands that followed the kill. It also cannot give back a default action.
//
// A handler has no argument to carry state, so these are the process's own.
var (
	caught uint64 // a SignalSet, to which the handler adds
	wakeFd int64  // an eventfd, to which the handler then writes

	runtimeHandler uintptr //nolint:unused // the assembly passes real faults on to it
)

// faultHandlerAddress returns a handler that catches a signal which a process
// has sent, and leaves one that reports a fault to the runtime.
func faultHandlerAddress() uintptr

// interceptFaults puts that handler in front of the runtime's, which would take
// kill -SEGV for a crash and print a stack trace.
func interceptFaults() {
	var action sigaction
	swapAction(Signal(syscall.SIGSEGV), nil, &action)
	if action.handler == faultHandlerAddress() {
		return
	}
	runtimeHandler, action.handler = action.handler, faultHandlerAddress()
	action.flags &^= saRestart
	for sig := range faultSignals.All() {
		swapAction(sig, &action, nil)
	}
}

// handlerAddresses returns the signal handler, and the code it returns to.
func handlerAddresses() (handler, restorer uintptr)

func caughtSignals() SignalSet { return SignalSet(atomic.LoadUint64(&caught)) }

// takeSignals removes the given signals from those caught, and returns the
// ones that were there.
func takeSignals(set SignalSet) SignalSet {
	return SignalSet(atomic.AndUint64(&caught, ^uint64(set))) & set
}

// sigaction is the kernel's struct of that name.
type sigaction struct {
	handler  uintptr
	flags    uint64
	restorer uintptr
	mask     SignalSet
}

const (
	sigDefault = 0
	sigIgnore  = 1

	saRestorer = 0x04000000
	saOnStack  = 0x08000000
	saRestart  = 0x10000000

	sigSetMask = 2
	sigSetSize = 8
	allSignals = ^SignalSet(0)
)

// catchAction lacks SA_RESTART, so that a signal ends an open that is blocked
// on a FIFO. It needs the alternate stack because a goroutine's may be full.
func catchAction() sigaction {
	handler, restorer := handlerAddresses()
	return sigaction{handler: handler, flags: saOnStack | saRestorer, restorer: restorer, mask: allSignals}
}

//go:nosplit
//go:norace
func swapAction(sig Signal, action, old *sigaction) {
	_, _, _ = syscall.RawSyscall6(syscall.SYS_RT_SIGACTION, uintptr(sig), uintptr(unsafe.Pointer(action)), uintptr(unsafe.Pointer(old)), sigSetSize, 0, 0)
}

// swapMask sets the calling thread's signal mask.
//
//go:nosplit
//go:norace
func swapMask(mask, old *SignalSet) {
	_, _, _ = syscall.RawSyscall6(syscall.SYS_RT_SIGPROCMASK, sigSetMask, uintptr(unsafe.Pointer(mask)), uintptr(unsafe.Pointer(old)), sigSetSize, 0, 0)
}

// savedMask is the signal mask that a thread had.
type savedMask SignalSet

// block blocks just the given signals on the shell's thread.
func block(set SignalSet) savedMask {
	var old SignalSet
	swapMask(&set, &old)
	return savedMask(old)
}

func (m savedMask) restore() { swapMask((*SignalSet)(&m), nil) }
