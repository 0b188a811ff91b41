package self

import (
	"bytes"
	"errors"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"syscall"

	"golang.org/x/sys/unix"

	"jobproof/platform/stub"
)

// StartedAs returns the path by which this program was started, links and all.
func StartedAs() string {
	const execFileName = 31
	vector, _ := unix.Auxv()
	for _, entry := range vector {
		if entry[0] == execFileName {
			path := make([]byte, unix.PathMax)
			remote := []unix.RemoteIovec{{Base: entry[1], Len: len(path)}}
			_, _ = unix.ProcessVMReadv(os.Getpid(), []unix.Iovec{{Base: &path[0], Len: uint64(len(path))}}, remote, 0)
			path, _, _ = bytes.Cut(path, []byte{0})
			return string(path)
		}
	}
	return ""
}

// Name returns the name by which a probe would have been started.
func Name() string { return filepath.Base(stub.ReadHandover(os.Args[0]).Name) }

// Process is this process, made to react to signals as a C program would.
type Process struct {
	stub.Progress

	runtimeActions map[unix.Signal]sigaction
	blocked        stub.Signals
	oldMailbox     int
}

// Become takes the Go runtime's signal handlers away, and puts back the mask and
// the ignored signals that the process inherited. It must run on the main thread.
func Become() *Process {
	// With one processor, the runtime's monitor thread goes to sleep as soon as
	// we block, instead of polling for 10 ms while the harness waits for quiet.
	runtime.GOMAXPROCS(1)
	h := stub.ReadHandover(os.Args[0])
	p := &Process{
		Progress: h.Progress, oldMailbox: h.Mailbox, blocked: h.Blocked,
		runtimeActions: map[unix.Signal]sigaction{},
	}
	if p.oldMailbox >= 0 {
		unix.CloseOnExec(h.Mailbox)
	}
	for sig := unix.SIGHUP; sig <= unix.SIGSYS; sig++ {
		switch {
		case sig == unix.SIGURG: // the runtime's own
		case h.Ignored.Has(sig):
			signal.Ignore(sig) // and so will its children
		case (h.Blocked & stub.Unblocked).Has(sig):
			// No mask can keep it from the runtime's other threads, so they drop it.
			signal.Notify(make(chan os.Signal, 1), sig)
		case swapAction(sig, nil).handler > ignoreAction:
			p.runtimeActions[sig] = swapAction(sig, &sigaction{})
		}
	}
	var mask unix.Sigset_t
	mask.Val[0] = uint64(h.Blocked)
	_ = unix.PthreadSigmask(unix.SIG_SETMASK, &mask, nil)
	return p
}

// Exit ends the process at once.
func Exit(status int) { unix.Exit(status) }

// Spawn starts a child that shares our descriptors and group, and reaps it when it ends.
func Spawn(path string, args []string) error {
	pid, err := syscall.ForkExec(path, args, &syscall.ProcAttr{Env: os.Environ(), Files: []uintptr{0, 1, 2}})
	if err == nil {
		go func() {
			for _, err := unix.Wait4(pid, nil, 0, nil); errors.Is(err, unix.EINTR); {
				_, err = unix.Wait4(pid, nil, 0, nil)
			}
		}()
	}
	return err
}

// NewSession leaves the terminal's session.
func NewSession() error {
	_, err := unix.Setsid()
	return err
}

// NewGroup leaves the job's process group.
func NewGroup() error { return unix.Setpgid(0, 0) }

// Stream is one of the numbered streams that the process inherited. It is read
// and written with the bare system calls, so that the kernel's rules for
// background jobs and broken pipes apply unchanged.
type Stream int

func (s Stream) Read(buf []byte) (int, error) {
	for {
		n, err := unix.Read(int(s), buf)
		if !errors.Is(err, unix.EINTR) {
			return max(n, 0), endOfFile(n, err)
		}
	}
}

func (s Stream) Write(data []byte) (int, error) {
	for done := 0; ; {
		n, err := unix.Write(int(s), data[done:])
		done += max(n, 0)
		if done == len(data) || err != nil && !errors.Is(err, unix.EINTR) {
			return done, err
		}
	}
}

// Close closes the stream.
func (s Stream) Close() error { return unix.Close(int(s)) }
