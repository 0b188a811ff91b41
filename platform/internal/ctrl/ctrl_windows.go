// Package ctrl installs a console control handler in spite of the Go runtime's.
package ctrl

import (
	"bytes"
	"runtime"
	"time"

	"golang.org/x/sys/windows"
)

// Install adds a HandlerRoutine, ahead of all others.
//
// It guards a race. The runtime installs a handler before it can run one, and holds
// an event until init is over, or for good if it came before init began. The event's
// thread keeps the lock on the list of handlers meanwhile, so that this call and all
// later events would wait. Such an event must end the process, as it does by default.
func Install(handler uintptr) error {
	installed := make(chan error)
	go func() {
		ok, _, err := windows.NewLazySystemDLL("kernel32.dll").NewProc("SetConsoleCtrlHandler").Call(handler, 1)
		if uint32(ok) != 0 {
			err = nil
		}
		installed <- err
	}()
	for {
		select {
		case err := <-installed:
			return err
		case <-time.After(10 * time.Millisecond):
			if eventIsHeld() {
				return windows.TerminateProcess(windows.CurrentProcess(), uint32(windows.STATUS_CONTROL_C_EXIT))
			}
		}
	}
}

// eventIsHeld looks for the event in the one place where it shows.
func eventIsHeld() bool {
	stacks := make([]byte, 64<<10)
	stacks = stacks[:runtime.Stack(stacks, true)]
	return bytes.Contains(stacks, []byte("[chan receive, locked to thread]")) ||
		bytes.Contains(stacks, []byte("[chan receive (nil chan), locked to thread]"))
}
