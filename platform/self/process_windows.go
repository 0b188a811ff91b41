package self

import (
	"errors"
	"os"
	"runtime"
	"sync/atomic"
	"syscall"

	"golang.org/x/sys/windows"
)

func kernel32(name string) *windows.LazyProc {
	return windows.NewLazySystemDLL("kernel32.dll").NewProc(name)
}

// StartedAs returns the path by which this program was started.
func StartedAs() string {
	path, _ := os.Executable()
	return path
}

// Process is this process. Its one signal is INT, which stands for both Ctrl+C
// and Ctrl+Break.
type Process struct {
	onInterrupt atomic.Pointer[func()] // nil for the system's own handler
}

// Become returns this process.
func Become() *Process {
	// With one processor, the runtime's monitor thread goes to sleep as soon as
	// we block, instead of polling for 10 ms while the harness waits for quiet.
	runtime.GOMAXPROCS(1)
	p := new(Process)
	_, _, _ = kernel32("SetConsoleCtrlHandler").Call(syscall.NewCallback(func(event uint32) uintptr {
		handle := p.onInterrupt.Load()
		if handle == nil || event > windows.CTRL_BREAK_EVENT {
			return 0
		}
		go (*handle)()
		return 1
	}), 1)
	return p
}

func (p *Process) setHandler(name string, handle *func()) error {
	if name != "INT" {
		return errors.ErrUnsupported
	}
	p.onInterrupt.Store(handle)
	return nil
}

// Catch calls handle for each delivery of a signal, named without "SIG".
func (p *Process) Catch(name string, handle func()) error { return p.setHandler(name, &handle) }

// Ignore ignores a signal.
func (p *Process) Ignore(name string) error { return p.Catch(name, func() {}) }

// Default gives a signal its default action.
func (p *Process) Default(name string) error { return p.setHandler(name, nil) }

// Raise ends this process as ^C or a bad address would.
func (p *Process) Raise(name string) error {
	code, ok := map[string]windows.NTStatus{"INT": windows.STATUS_CONTROL_C_EXIT, "SEGV": windows.STATUS_ACCESS_VIOLATION}[name]
	if !ok {
		return errors.ErrUnsupported
	}
	return windows.TerminateProcess(windows.CurrentProcess(), uint32(code))
}

// RaiseInGroup is not supported.
func (p *Process) RaiseInGroup(string) error { return errors.ErrUnsupported }

// Exit ends the process at once.
func Exit(status int) { syscall.Exit(status) }

// Spawn starts a child that shares our standard streams, group and Job Object.
func Spawn(path string, args []string) error {
	child, err := os.StartProcess(path+".exe", args, &os.ProcAttr{Files: []*os.File{os.Stdin, os.Stdout, os.Stderr}})
	if err != nil {
		return err
	}
	return child.Release()
}

// NewSession is not supported.
func NewSession() error { return errors.ErrUnsupported }

// NewGroup is not supported: only a new process can begin a group.
func NewGroup() error { return errors.ErrUnsupported }
