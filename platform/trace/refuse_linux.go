package trace

import (
	"golang.org/x/sys/unix"

	"jobproof/platform/internal/procfs"
)

// forkError is what a refused fork returns. The other choice is EAGAIN, after
// which shells sleep for seconds and try again.
const forkError = unix.ENOMEM

// FailFork calls act, then settles while one of the shell's forks fails: the first, if nth is 1.
// A limit on processes would not do, since it does not bind root and cannot choose the fork.
func FailFork(nth, shell int, settle Settler, act func() error) error {
	tr := refusingTracer{
		tracer:  tracer{shell: shell, threads: map[int]*procfs.Thread{}},
		refusal: refusal{forksLeft: nth},
	}
	return onOwnThread(func() error { return tr.force(settle, act) })
}

// FailFork is the package's FailFork for a shell that is being recorded.
func (r *Recorder) FailFork(nth int, settle Settler, act func() error) error {
	r.refusal = refusal{forksLeft: nth}
	defer func() { r.refusal = refusal{} }()
	if err := act(); err != nil {
		return err
	}
	_, err := settle(r.Serve)
	return err
}

// refusal counts down to the fork that is to fail. Its zero value refuses none.
type refusal struct{ forksLeft int }

// consider is given a thread of the shell that is stopped at a call, and makes that fail if it is the fork.
func (r *refusal) consider(tid int, info callInfo) {
	if r.forksLeft == 0 || !entersFork(tid, info) {
		return
	}
	r.forksLeft--
	if r.forksLeft == 0 {
		_ = skipCall(tid, forkError) // fails only if the thread has been killed
	}
}

// entersFork reports whether the call is about to start a process, and not a thread.
func entersFork(tid int, info callInfo) bool {
	if info.op != unix.PTRACE_SYSCALL_INFO_ENTRY || info.arch != nativeArch {
		return false
	}
	switch int(info.number) {
	case sysFork, sysVfork:
		return true
	case unix.SYS_CLONE:
		return info.args[0]&unix.CLONE_THREAD == 0
	case unix.SYS_CLONE3:
		caller := thread{tid: tid}
		return caller.word(info.args[0])&unix.CLONE_THREAD == 0
	}
	return false
}

type refusingTracer struct {
	tracer
	refusal
}

func (tr *refusingTracer) force(settle Settler, act func() error) error {
	defer tr.detach()
	if err := tr.attachAndAct(settle, tr.serve, act); err != nil {
		return err
	}
	_, err := settle(tr.serve)
	return err
}

// serve resumes each thread that has stopped, and reports whether one had.
func (tr *refusingTracer) serve() (served bool) {
	for tid := range tr.threads {
		status, stopped := tr.next(tid)
		if !stopped {
			continue
		}
		served = true
		if isGroupStop(status) {
			tr.leaveStopped(tid)
			continue
		}
		if info, err := syscallInfo(tid); err == nil {
			tr.consider(tid, info)
		}
		tr.resume(tid, pendingSignal(status))
	}
	return served
}
