package trace

import (
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"time"

	"jobproof/platform/facts"
	"jobproof/platform/internal/procfs"

	"golang.org/x/sys/unix"
)

// Settler waits for a session to come to rest, calling serve meanwhile.
type Settler func(serve func() (served bool)) (facts.Rest, error)

// InOrder calls act, then settles while forcing an order on the shell and its
// children. It only delays them, so it turns a race that a shell can lose into
// one that it does lose, and cannot fail a correct shell. An order that times a key
// calls press at the instant for it.
func InOrder(order facts.Order, shell int, settle Settler, act, press func() error) error {
	tr := tracer{order: order, shell: shell, threads: map[int]*procfs.Thread{}}
	if order.TimesKey() {
		keys := keyTracer{tracer: tr, slow: map[int]uintptr{}}
		return onOwnThread(func() error { return keys.force(settle, act, press) })
	}
	return onOwnThread(func() error { return tr.force(settle, act) })
}

// onOwnThread gives a tracer the one thread that it needs. That ends with the
// goroutine, which also frees any tracee that could not be detached.
func onOwnThread(trace func() error) error {
	done := make(chan error)
	go func() {
		runtime.LockOSThread()
		done <- trace()
	}()
	return <-done
}

func (tr *tracer) force(settle Settler, act func() error) error {
	defer tr.detach()
	if err := tr.attachAndAct(settle, tr.serve, act); err != nil {
		return err
	}
	for {
		rest, err := settle(tr.serve)
		if err != nil || rest == facts.Busy {
			return err
		}
		if released := tr.release(); !released {
			return nil
		}
	}
}

// attachAndAct lets the session settle again before it acts, since attaching interrupts the shell's threads.
func (tr *tracer) attachAndAct(settle Settler, serve func() bool, act func() error) error {
	if err := tr.attach(); err != nil {
		return err
	}
	if _, err := settle(serve); err != nil {
		return err
	}
	return act()
}

type tracer struct {
	order   facts.Order
	shell   int
	threads map[int]*procfs.Thread // the shell's
	held    []int                  // threads of the shell, or new children
}

func ptrace(request, tid int, data uintptr) error {
	if _, _, errno := unix.RawSyscall6(unix.SYS_PTRACE, uintptr(request), uintptr(tid), 0, data, 0, 0); errno != 0 {
		return errno
	}
	return nil
}

func (tr *tracer) attach() error {
	options := uintptr(unix.PTRACE_O_TRACESYSGOOD)
	if tracesForks(tr.order) {
		options = unix.PTRACE_O_TRACEFORK | unix.PTRACE_O_TRACEVFORK
	}
	tids, _ := procfs.OpenProcess(tr.shell, false).Threads() // none if the shell has ended
	for _, tid := range tids {
		if err := ptrace(unix.PTRACE_SEIZE, tid, options); procfs.Vanished(err) {
			continue
		} else if err != nil {
			return fmt.Errorf("tracing the shell is %w: %w", facts.ErrUnsupported, err)
		}
		tr.threads[tid] = procfs.OpenThread(tr.shell, tid, true)
		if !tracesForks(tr.order) {
			_ = ptrace(unix.PTRACE_INTERRUPT, tid, 0) // to be resumed call by call
		}
	}
	return nil
}

// next returns the stop that a thread is in, if it has not been seen yet.
func (tr *tracer) next(tid int) (status unix.WaitStatus, stopped bool) {
	got, err := unix.Wait4(tid, &status, unix.WNOHANG|unix.WALL, nil)
	if errors.Is(err, unix.ECHILD) || got == tid && !status.Stopped() {
		tr.forget(tid)
		return status, false
	}
	return status, got == tid
}

func (tr *tracer) forget(tid int) {
	tr.threads[tid].Close()
	delete(tr.threads, tid)
}

const syscallStop = unix.SIGTRAP | 0x80

func eventOf(status unix.WaitStatus) int { return int(status >> 16) }

// pendingSignal returns the signal that a stop has intercepted, or 0.
func pendingSignal(status unix.WaitStatus) uintptr {
	if eventOf(status) != 0 || status.StopSignal() == syscallStop {
		return 0
	}
	return uintptr(status.StopSignal())
}

// serve resumes or holds each thread that has stopped, and reports whether one had.
func (tr *tracer) serve() (served bool) {
	for tid, th := range tr.threads {
		status, stopped := tr.next(tid)
		if !stopped {
			continue
		}
		served = true
		switch {
		case isGroupStop(status):
			tr.leaveStopped(tid)
		case status.StopSignal() == syscallStop && affectsChildren(th):
			tr.held = append(tr.held, tid) // on entry as well as on return, which is harmless
		default:
			tr.holdNewChild(tid, status)
			tr.resume(tid, pendingSignal(status))
		}
	}
	return served
}

// isGroupStop reports whether a signal has stopped the shell itself.
func isGroupStop(status unix.WaitStatus) bool {
	return eventOf(status) == unix.PTRACE_EVENT_STOP && status.StopSignal() != unix.SIGTRAP
}

func (tr *tracer) leaveStopped(tid int) {
	_ = ptrace(unix.PTRACE_DETACH, tid, 0)
	tr.forget(tid)
}

func (tr *tracer) holdNewChild(tid int, status unix.WaitStatus) {
	if event := eventOf(status); event == unix.PTRACE_EVENT_FORK || event == unix.PTRACE_EVENT_VFORK {
		if child, err := unix.PtraceGetEventMsg(tid); err == nil {
			tr.held = append(tr.held, int(child))
		}
	}
}

func affectsChildren(th *procfs.Thread) bool {
	call, _ := th.Call()
	return call.Forks() || call.Number == unix.SYS_KILL
}

func (tr *tracer) resume(tid int, signal uintptr) {
	request := unix.PTRACE_CONT
	if !tracesForks(tr.order) {
		request = unix.PTRACE_SYSCALL
	}
	_ = ptrace(request, tid, signal) // fails only if it was killed meanwhile
}

// release lets the youngest held process go on, so that a late stage of a
// pipeline runs before the first. It reports whether there was one.
func (tr *tracer) release() bool {
	if len(tr.held) == 0 {
		return false
	}
	last := tr.held[len(tr.held)-1]
	tr.held = tr.held[:len(tr.held)-1]
	if tr.order == facts.ChildrenFirst {
		tr.resume(last, 0)
	} else {
		releaseChild(last)
	}
	return true
}

func releaseChild(pid int) {
	status, err := waitFor(pid)
	if err != nil || !status.Stopped() {
		return
	}
	if ptrace(unix.PTRACE_DETACH, pid, pendingSignal(status)) != nil {
		_, _ = waitFor(pid) // it was killed; only this hands it to its real parent
	}
}

func (tr *tracer) detach() {
	for tr.release() {
	}
	for tid := range tr.threads {
		_ = ptrace(unix.PTRACE_INTERRUPT, tid, 0) // only a stopped thread can be detached
	}
	// A shell that hangs in vfork never stops.
	for start := time.Now(); len(tr.threads) > 0 && time.Since(start) < 2*time.Second; pause() {
		for _, tid := range slices.Collect(maps.Keys(tr.threads)) {
			if status, stopped := tr.next(tid); stopped {
				tr.holdNewChild(tid, status)
				if ptrace(unix.PTRACE_DETACH, tid, pendingSignal(status)) == nil {
					tr.forget(tid)
				}
			}
		}
		for tr.release() {
		}
	}
	for tid := range tr.threads {
		tr.forget(tid)
	}
}

// pause is shorter than time.Sleep can be.
func pause() { _ = unix.Nanosleep(&unix.Timespec{Nsec: 20_000}, nil) }

func waitFor(tid int) (status unix.WaitStatus, err error) {
	for {
		_, err = unix.Wait4(tid, &status, unix.WALL, nil)
		if !errors.Is(err, unix.EINTR) {
			return status, err
		}
	}
}
