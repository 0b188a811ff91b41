package console

import (
	"bytes"
	"encoding/binary"
	"strconv"
	"time"

	"golang.org/x/sys/unix"
)

// activity is what a thread waits for. The later, the sooner it may act.
type activity int

const (
	blocked activity = iota // waits for another process or for input
	timed                   // as blocked, but with a time-out
	napping                 // sleeps briefly, deaf to input
	active                  // runs, can run, or waits for the disk
)

const (
	// A sleep up to longestNap is taken for a polling shell, and waited out.
	longestNap = 2 * time.Second
	// A time-out from idleTimer up is taken for a runtime's housekeeping, like
	// that of Go's monitor thread, and not for something a check could wait for.
	idleTimer = 30 * time.Second
)

type thread struct {
	pid, tid             int
	call, stat, children procFile
}

func newThread(pid, tid int, keep bool) *thread {
	dir := procPath(pid, "task/"+strconv.Itoa(tid))
	return &thread{
		pid: pid, tid: tid,
		call:     procFile{path: dir + "/syscall", keep: keep},
		stat:     procFile{path: dir + "/stat", keep: keep},
		children: childrenFile(pid, tid, keep),
	}
}

func (t *thread) close() {
	t.call.close()
	t.stat.close()
	t.children.close()
}

// systemCall is a call that a thread is in; its number is -1 outside any.
type systemCall struct {
	number int
	args   [6]uint64
}

// currentCall reads the thread's syscall file. The kernel answers only once the
// thread is off the run queue, which the state letter does not promise: that
// already says "sleeping" while a thread is on its way to sleep, or was
// preempted there.
func (t *thread) currentCall(buf *[]byte) (call systemCall, running bool, err error) {
	text, err := t.call.read(buf)
	if err != nil || bytes.HasPrefix(text, []byte("running")) {
		return call, err == nil, err
	}
	i := -1
	for field := range bytes.FieldsSeq(text) {
		if i < 0 {
			call.number = atoi(field)
		} else if i < len(call.args) {
			call.args[i], _ = strconv.ParseUint(string(field), 0, 64)
		}
		i++
	}
	return call, false, nil
}

// activity looks at the thread. Unless timers is set, time-outs are not examined.
func (t *thread) activity(buf *[]byte, timers bool) (activity, error) {
	call, running, err := t.currentCall(buf)
	if running || vanished(err) {
		return active, err
	}
	hidden := err != nil // a set-user-ID program, or one that has ended
	if limit, deaf, known := call.timeout(); known && !hidden {
		if !timers || limit.none() {
			return blocked, nil
		}
		return t.waiting(limit, deaf), nil
	}
	text, err := t.stat.read(buf)
	if err != nil {
		return active, err
	}
	switch state := parseStat(text).state; {
	case state == 'R', state == 'D' && !t.inVfork(call, buf):
		return active, nil
	case state == 'S' && timers && (hidden || call.number == unix.SYS_RESTART_SYSCALL):
		return timed, nil // it may be
	}
	return blocked, nil
}

func (t *thread) inVfork(call systemCall, buf *[]byte) bool {
	if call.number != sysVfork && call.number != unix.SYS_CLONE3 &&
		(call.number != unix.SYS_CLONE || call.args[0]&unix.CLONE_VFORK == 0) {
		return false
	}
	children, _ := t.children.numbers(buf)
	return len(children) > 0
}

func (t *thread) waiting(limit timeLimit, deaf bool) activity {
	switch length := limit.length(t.pid); {
	case deaf && length <= longestNap:
		return napping
	case length >= idleTimer:
		return blocked
	}
	return timed
}

// timeLimit is the time-out argument of a system call.
type timeLimit struct {
	milliseconds int32  // if address is 0; negative for none
	address      uint64 // of a timespec or timeval
	absolute     bool
	clock        int32 // of an absolute time
}

func pointedAt(address uint64) timeLimit { return timeLimit{milliseconds: -1, address: address} }

func (l timeLimit) none() bool { return l.address == 0 && l.milliseconds < 0 }

// length returns the time-out in whole seconds, or 0 if it cannot be read.
func (l timeLimit) length(pid int) time.Duration {
	if l.address == 0 {
		return time.Duration(l.milliseconds) * time.Millisecond
	}
	var field [8]byte
	local := []unix.Iovec{{Base: &field[0], Len: 8}}
	if _, err := unix.ProcessVMReadv(pid, local, []unix.RemoteIovec{{Base: uintptr(l.address), Len: 8}}, 0); err != nil {
		return 0
	}
	seconds := int64(binary.NativeEndian.Uint64(field[:]))
	var now unix.Timespec
	if l.absolute && unix.ClockGettime(l.clock, &now) == nil {
		seconds -= now.Sec
	}
	return time.Duration(min(seconds, 1<<30)) * time.Second
}

// timeout decodes the calls that exist to wait. Deaf ones wait for time alone.
func (c systemCall) timeout() (limit timeLimit, deaf, known bool) {
	a := c.args
	switch c.number {
	case unix.SYS_WAIT4, unix.SYS_WAITID, unix.SYS_RT_SIGSUSPEND, sysPause:
		return pointedAt(0), false, true
	case unix.SYS_NANOSLEEP:
		return pointedAt(a[0]), true, true
	case unix.SYS_CLOCK_NANOSLEEP:
		return timeLimit{address: a[2], absolute: a[1]&unix.TIMER_ABSTIME != 0, clock: int32(a[0])}, true, true
	case sysPoll:
		return timeLimit{milliseconds: int32(a[2])}, a[1] == 0, true
	case unix.SYS_PPOLL:
		return pointedAt(a[2]), a[1] == 0, true
	case sysSelect, unix.SYS_PSELECT6:
		return pointedAt(a[4]), a[0] == 0, true
	case sysEpollWait, unix.SYS_EPOLL_PWAIT:
		return timeLimit{milliseconds: int32(a[3])}, false, true
	case unix.SYS_EPOLL_PWAIT2:
		return pointedAt(a[3]), false, true
	case unix.SYS_RT_SIGTIMEDWAIT:
		return pointedAt(a[2]), false, true
	case unix.SYS_FUTEX:
		const commandMask, realtime = 0x7f, 0x100
		limit = pointedAt(a[3])
		limit.absolute, limit.clock = a[1]&commandMask != 0, unix.CLOCK_MONOTONIC
		if a[1]&realtime != 0 {
			limit.clock = unix.CLOCK_REALTIME
		}
		return limit, false, true
	}
	return limit, false, false
}
