package console

import (
	"bytes"
	"strconv"
	"time"

	"golang.org/x/sys/unix"
)

// activity is what a thread waits for. The later, the sooner it may act.
type activity int

const (
	blocked activity = iota // waits for another process or for input
	timed                   // as blocked, but with a time-out
	napping                 // sleeps briefly, as a polling shell does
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
	nap                  time.Duration // its length, if the thread was napping at the last look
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

// currentCall reads the thread's syscall file. The kernel names a call only
// once the thread is off the run queue.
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

// activity looks at the thread, given its process's stat. It takes two files to
// know that a thread cannot run. The state letter alone says "sleeping" of one
// that is on its way to sleep, or was preempted there. The syscall file alone
// says "blocked" of one that has been woken, until its processor hears of it.
func (t *thread) activity(buf *[]byte, process stat) (activity, error) {
	t.nap = 0
	state := process.state
	if t.tid != t.pid {
		text, err := t.stat.read(buf)
		if err != nil {
			return active, err
		}
		state = parseStat(text).state
	}
	if state == 'R' || state == 'X' { // X has yet to tell its parent
		return active, nil
	}
	call, running, err := t.currentCall(buf)
	switch {
	case running || vanished(err):
		return active, err
	case state == 'D' && !t.inVfork(call, buf):
		return active, nil
	case state != 'S':
		return blocked, nil
	case err != nil: // a set-user-ID program keeps its calls to itself
		return timed, nil
	}
	if limit, sleeps := call.resumed().timeout(); !limit.none() {
		return t.waiting(limit, sleeps), nil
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

func (t *thread) waiting(limit timeLimit, sleeps bool) activity {
	switch length := limit.length(t.pid); {
	case sleeps && length <= longestNap:
		t.nap = max(length, 1)
		return napping
	case length >= idleTimer:
		return blocked
	}
	return timed
}

// napAs returns what the thread's nap counts as.
func (t *thread) napAs(kind Naps) activity {
	switch {
	case kind == Runtime:
		return active
	case kind == Purposeful, kind == IdleWorkers && t.tid != t.pid:
		return timed
	}
	return napping
}

// sleeps returns how often the thread has gone to sleep.
func (t *thread) sleeps(buf *[]byte) int {
	file := procFile{path: procPath(t.pid, "task/"+strconv.Itoa(t.tid)+"/status")}
	status, _ := file.read(buf)
	return atoi(statusField(status, "voluntary_ctxt_switches"))
}
