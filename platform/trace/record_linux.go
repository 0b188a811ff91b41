package trace

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sys/unix"

	"jobproof/platform/facts"
	"jobproof/platform/internal/procfs"
	"jobproof/platform/internal/source"
)

// Recorder traces a shell and all its descendants, and logs their job-control
// calls and signals. It follows calls only while a process runs the shell's own
// program; after an exec of another, only signals.
//
// A traced process gets on only during calls of Serve. A Recorder is for one goroutine.
type Recorder struct {
	requests chan func()
	shell    int
	program  os.FileInfo // the shell's
	threads  map[int]*thread
	locator  *source.Locator
	log      log

	order facts.Order // being forced, or ""
	armed bool        // the instant for the order's key is yet to come
	held  []*thread

	refusal refusal
}

// thread is a thread that is being traced.
type thread struct {
	tid     int
	process *process
	call    *call   // in progress, if it is of interest
	stopped bool    // by job control
	hold    bool    // at its next stop
	signal  uintptr // that it was about to handle when it was held
	polls   int     // calls in a row that only wait
}

// process is what threads share.
type process struct {
	id       int       // as the harness sees it
	pid      facts.PID // as the shell does
	followed bool      // its calls are logged
}

// Stop leaves a child that was started with PTRACE_TRACEME stopped before its first
// instruction, and untraced, so that another process can [Record] all that it does.
func Stop(child int) error {
	wait := func(options int) (err error) {
		for err = unix.EINTR; errors.Is(err, unix.EINTR); {
			_, err = unix.Wait4(child, nil, options, nil)
		}
		return err
	}
	if err := wait(0); err != nil { // for the trap that follows the exec
		return err
	}
	if err := ptrace(unix.PTRACE_DETACH, child, uintptr(unix.SIGSTOP)); err != nil {
		return err
	}
	return wait(unix.WUNTRACED)
}

// Record starts to trace a shell that [Stop] has left, and continues it. The Locator
// may have served earlier traces, and so have read the shell and its libraries already.
func Record(shell int, locator *source.Locator) (*Recorder, error) {
	r := &Recorder{requests: make(chan func()), shell: shell, locator: locator, threads: map[int]*thread{}}
	go r.work(make(chan struct{}))
	var err error
	r.do(func() { err = r.attach() })
	if err != nil {
		r.Close()
		return nil, fmt.Errorf("tracing the shell is %w: %w", facts.ErrUnsupported, err)
	}
	return r, nil
}

// work serves requests on a thread of its own. A tracer is a thread, and this one
// ends with the goroutine, which frees its tracees.
func (r *Recorder) work(locked chan<- struct{}) {
	runtime.LockOSThread()
	close(locked)
	if unix.Gettid() == unix.Getpid() { // Go never ends the main thread, so hold it while another is found
		defer runtime.UnlockOSThread()
		other := make(chan struct{})
		go r.work(other)
		<-other
		return
	}
	for request := range r.requests {
		request()
	}
}

// do runs f on the tracer's thread.
func (r *Recorder) do(f func()) {
	done := make(chan struct{})
	r.requests <- func() {
		defer close(done)
		f()
	}
	<-done
}

// Close stops tracing.
func (r *Recorder) Close() { close(r.requests) }

func (r *Recorder) attach() error {
	const options = unix.PTRACE_O_TRACESYSGOOD | unix.PTRACE_O_TRACEFORK | unix.PTRACE_O_TRACEVFORK |
		unix.PTRACE_O_TRACECLONE | unix.PTRACE_O_TRACEEXEC
	if err := ptrace(unix.PTRACE_SEIZE, r.shell, options); err != nil {
		return err
	}
	if _, err := syscallInfo(r.shell); errors.Is(err, unix.EIO) {
		return errors.New("it needs Linux 5.3 or later")
	}
	r.program, _ = os.Stat(procfs.Path(r.shell, "exe")) // without it, only the shell's forks are followed
	r.adopt(r.shell, &process{followed: true})
	r.log.skipContinue = true
	return unix.Kill(r.shell, unix.SIGCONT)
}

// adopt starts to follow a thread that the kernel has attached, of the creator's process or of a new one.
func (r *Recorder) adopt(tid int, creator *process) *thread {
	t := &thread{tid: tid, process: creator}
	status, _ := procfs.ReadStatus(tid) // it cannot go before we have waited for it
	if id := status.Number("Tgid"); id != creator.id {
		t.process = &process{id: id, pid: facts.PID(status.Number("NStgid")), followed: creator.followed}
	}
	r.threads[tid] = t
	return t
}

// Stopped reports whether job control has stopped a process. While it is traced, /proc does not tell.
func (r *Recorder) Stopped(id int) bool { return r.threads[id] != nil && r.threads[id].stopped }

// Calls returns what has been logged since the last time, and then the calls that still wait.
func (r *Recorder) Calls() []facts.Call {
	for _, t := range r.threads {
		if c := t.call; c != nil && c.waits && !c.announced {
			c.announced = true
			r.log.add(entry{Call: c.with(" ..."), kind: other})
		}
	}
	return r.log.take()
}

// Serve lets the threads go on that wait for the tracer, and reports whether there were any.
func (r *Recorder) Serve() (served bool) {
	// The next stop is usually a moment away, and going back to the caller takes longer than that.
	const linger, longest, pause = 300 * time.Microsecond, 5 * time.Millisecond, 10 * time.Microsecond
	r.do(func() {
		start := time.Now()
		for last := start; time.Since(start) < longest; {
			switch {
			case r.serveOnce():
				served, last = true, time.Now()
			case !served || time.Since(last) > linger:
				return
			default:
				_ = unix.Nanosleep(new(unix.NsecToTimespec(int64(pause))), nil)
			}
		}
	})
	return served
}

func (r *Recorder) serveOnce() (served bool) {
	for tid, t := range r.threads {
		var status unix.WaitStatus
		got, err := unix.Wait4(tid, &status, unix.WNOHANG|unix.WALL, nil)
		switch {
		case errors.Is(err, unix.ECHILD): // an exec in another thread has ended it
			delete(r.threads, tid)
		case got != tid:
			continue
		case status.Stopped():
			r.handleStop(t, status)
		default:
			delete(r.threads, tid)
			if tid == t.process.id {
				r.log.add(entry{Call: facts.Call{PID: t.process.pid, Text: ending(status)}, kind: other})
			}
		}
		served = true
	}
	return served
}

func (r *Recorder) handleStop(t *thread, status unix.WaitStatus) {
	var signal uintptr
	switch event := eventOf(status); {
	case status.StopSignal() == syscallStop:
		r.handleCall(t)
	case event == unix.PTRACE_EVENT_STOP:
		t.stopped = status.StopSignal() != unix.SIGTRAP
		if t.stopped {
			_ = ptrace(unix.PTRACE_LISTEN, t.tid, 0) // it stays stopped, and SIGCONT still wakes it
			return
		}
	case event == unix.PTRACE_EVENT_EXEC:
		r.handleExec(t)
	case event != 0:
		r.handleFork(t)
	default:
		signal = pendingSignal(status)
		r.logSignal(t, unix.Signal(signal))
	}
	if r.order == facts.KeyAtFork && len(r.held) > 0 && t.process.id == r.shell && isKeySignal(signal) {
		t.signal = signal
		r.held = slices.Insert(r.held, 0, t) // to be released last
		return
	}
	if t.hold && signal == 0 {
		t.hold = false
		r.held = append(r.held, t)
		return
	}
	t.resume(signal)
}

// mostPolls is how many calls in a row a thread may make that only wait. Then it
// is taken to spin, and is left to run until its next signal or fork.
const mostPolls = 300

func (t *thread) resume(signal uintptr) {
	request := unix.PTRACE_CONT
	if t.process.followed && (t.polls < mostPolls || t.call != nil) {
		request = unix.PTRACE_SYSCALL
	}
	_ = ptrace(request, t.tid, signal) // fails only if it was killed meanwhile
}

func (r *Recorder) handleFork(t *thread) {
	tid, err := unix.PtraceGetEventMsg(t.tid)
	if err != nil {
		return
	}
	t.polls = 0
	child := r.adopt(int(tid), t.process)
	if child.process == t.process || !t.process.followed {
		return
	}
	child.hold = r.order == facts.ShellFirst && t.process.id == r.shell
	if r.armed && r.order == facts.KeyAtFork && t.process.id == r.shell {
		r.armed = false
		t.hold, child.hold = true, true
	}
	fork := r.newCall(t, "fork()")
	r.log.add(entry{Call: fork.with(" = " + child.process.pid.Ref()), kind: other})
}

func (r *Recorder) handleExec(t *thread) {
	// The thread that called exec has taken the id of the first.
	former, err := unix.PtraceGetEventMsg(t.tid)
	if caller := r.threads[int(former)]; err == nil && caller != nil && caller != t {
		t.call = caller.call
	}
	if t.call != nil {
		r.log.add(entry{Call: t.call.Call, kind: exec})
		t.call = nil
	}
	program, err := os.Stat(procfs.Path(t.tid, "exe"))
	if t.process.id == r.shell && err == nil { // a script has started the real shell
		r.program = program
	}
	t.process.followed = err == nil && r.program != nil && os.SameFile(program, r.program)
}

// InOrder is the package's InOrder for a shell that is being recorded: a process can have only one tracer.
func (r *Recorder) InOrder(order facts.Order, settle Settler, act, press func() error) error {
	r.order = order
	r.armed = order.TimesKey()
	defer func() {
		r.order = ""
		for r.release() {
		}
	}()
	if err := act(); err != nil {
		return err
	}
	if order.TimesKey() {
		_, err := settle(r.Serve)
		r.armed = false
		if err != nil {
			return err
		}
		if err := press(); err != nil {
			return err
		}
	}
	for {
		rest, err := settle(r.Serve)
		if err != nil || rest == facts.Busy {
			return err
		}
		if released := r.release(); !released {
			return nil
		}
	}
}

// release lets the youngest held thread go on, and reports whether there was one.
func (r *Recorder) release() bool {
	if len(r.held) == 0 {
		return false
	}
	last := len(r.held) - 1
	t := r.held[last]
	r.do(func() { t.resume(t.signal) })
	t.signal = 0
	r.held = slices.Delete(r.held, last, last+1)
	return true
}
