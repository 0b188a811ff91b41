package self

import (
	"errors"
	"runtime"
	"sync/atomic"

	"golang.org/x/sys/windows"

	"jobproof/platform/internal/ctrl"
	"jobproof/platform/stub"
)

// The console control handler is a few lines of assembly. One in Go would not do,
// the runtime's own included: probes run from init, and Go holds every call from
// a foreign thread until that is over. The handler has no argument to carry
// state, so these are the process's own.
var (
	interrupted           uintptr // an event to set, or 0 to end as by default
	setEvent, exitProcess uintptr //nolint:unused // the assembly calls them
)

func handlerAddress() uintptr

// Process is this process. Its one signal is INT, which stands for both Ctrl+C
// and Ctrl+Break.
type Process struct {
	stub.Progress // none: there are no stubs here

	event       windows.Handle
	onInterrupt atomic.Pointer[func()]
}

// Become makes the process react to console events as a C program would.
func Become() *Process {
	setEvent, exitProcess = kernel32("SetEvent").Addr(), kernel32("ExitProcess").Addr()
	_ = ctrl.Install(handlerAddress()) // it fails only for want of memory
	// With one processor, the runtime's monitor thread goes to sleep as soon as
	// we block, instead of polling for 10 ms while the harness waits for quiet.
	runtime.GOMAXPROCS(1)
	return new(Process)
}

// Catch calls handle for each delivery of a signal, named without "SIG".
func (p *Process) Catch(name string, handle func()) (err error) {
	if name != "INT" {
		return errors.ErrUnsupported
	}
	p.onInterrupt.Store(&handle)
	if p.event == 0 {
		p.event, err = windows.CreateEvent(nil, 0, 0, nil)
		if err != nil {
			return err
		}
		go func() {
			for {
				_, _ = windows.WaitForSingleObject(p.event, windows.INFINITE)
				(*p.onInterrupt.Load())()
			}
		}()
	}
	atomic.StoreUintptr(&interrupted, uintptr(p.event))
	return nil
}

// Ignore ignores a signal.
func (p *Process) Ignore(name string) error { return p.Catch(name, func() {}) }

// Default gives a signal its default action.
func (p *Process) Default(name string) error {
	if name != "INT" {
		return errors.ErrUnsupported
	}
	atomic.StoreUintptr(&interrupted, 0)
	return nil
}

// Raise ends this process as ^C or a bad address would.
func (p *Process) Raise(name string) error {
	codes := map[string]windows.NTStatus{"INT": windows.STATUS_CONTROL_C_EXIT, "SEGV": windows.STATUS_ACCESS_VIOLATION}
	code, ok := codes[name]
	if !ok {
		return errors.ErrUnsupported
	}
	return windows.TerminateProcess(windows.CurrentProcess(), uint32(code))
}

// RaiseInGroup is not supported.
func (p *Process) RaiseInGroup(string) error { return errors.ErrUnsupported }
