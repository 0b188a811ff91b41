//go:build inheritsig

package proc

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
