//go:build inheritsig

package proc

import _ "unsafe" // for go:linkname

// This build reaches into the Go runtime, which the linker has to be told to allow.
//
// Without cgo it also runs a few instructions before the runtime starts, in
// early_linux_*.s. They clear the runtime's flags for all but the runtimeSignals,
// so that it neither catches nor unblocks the others. Race: otherwise a signal
// that came before Open would meet the runtime's handler, which ends the process
// even if it should be ignored, and for SIGQUIT prints a stack trace. They also
// turn off the memory profiler, whose one sample costs a dozen page faults.
//
// Since they write to the runtime's tables, their build tag admits only the Go
// versions whose layout has been checked.

// lockThread is runtime.LockOSThread, less the spare thread that it starts to
// make other threads from. The shell changes nothing that those would inherit.
//
//go:linkname lockThread runtime.lockOSThread
func lockThread()

// forwardedSignals returns the table in which the runtime saved the handlers
// that it replaced at start-up.
func forwardedSignals() *[MaxSignal + 1]uintptr

// ignoredBeforeRuntime returns the signals that were ignored when the process
// started, and that the Go runtime has caught since.
func ignoredBeforeRuntime() SignalSet {
	var ignored SignalSet
	for sig, handler := range forwardedSignals() {
		if handler == sigIgnore {
			ignored |= Signals(Signal(sig))
		}
	}
	return ignored
}
