//go:build !inheritsig

package proc

import "runtime"

func lockThread() { runtime.LockOSThread() }

// ignoredBeforeRuntime cannot tell, in this build, which of the signals that
// the Go runtime catches were ignored when the process started.
func ignoredBeforeRuntime() SignalSet { return 0 }
