//go:build inheritsig

package proc

import _ "unsafe" // for go:linkname

// This build reaches into the Go runtime, which the linker has to be told to allow.
//
// Without cgo it also runs a few instructions before the runtime starts, in
// early_linux_*.s. They write to the runtime's tables, so their build tag admits
// only the Go versions whose layout has been checked. They do three things:
//
//   - Clear the runtime's flags for all but the runtimeSignals, so that it neither
//     catches nor unblocks the others. Race: a signal that came before Open would
//     meet the runtime's handler, which ends the process even if the signal should
//     be ignored, and for SIGQUIT prints a stack trace.
//   - Turn off the memory profiler, whose one sample costs a dozen page faults.
//   - If every signal is blocked, as in a subshell, save the limit on open files in
//     fileLimitOnEntry and lower it to 3. The runtime then does without its
//     control-group files, to find which it would read the whole table of mounts.
//     The parent cannot do this, since a loader or an emulator may need descriptors.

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
