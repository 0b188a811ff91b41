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
	pid, tid                       int
	call, stat, children, schedule procFile
	secretive                      bool // it keeps its calls to itself, as a set-user-ID program does

	// What the last look found.
	state byte
	turns int
	doing activity
	nap   time.Duration // its length, if napping
}

func newThread(pid, tid int, keep bool) *thread {
	dir := procPath(pid, "task/"+strconv.Itoa(tid))
	return &thread{
		pid: pid, tid: tid, doing: active,
		call:     procFile{path: dir + "/syscall", keep: keep},
		stat:     procFile{path: dir + "/stat", keep: keep},
		children: childrenFile(pid, tid, keep),
		schedule: procFile{path: dir + "/schedstat", keep: keep},
	}
}

func (t *thread) close() {
	t.call.close()
	t.stat.close()
	t.children.close()
	t.schedule.close()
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

// look brings the thread up to date, given its process's stat. It reports whether
// the thread has been unable to run ever since the look before: it was off the run
// queue then, has not been woken now, and has had no turn in between.
func (t *thread) look(buf *[]byte, process stat) (still bool, err error) {
	state, turns, doing := t.state, t.turns, t.doing
	t.state, t.doing = process.state, active
	if t.tid != t.pid {
		text, err := t.stat.read(buf)
		if err != nil {
			return false, err
		}
		t.state = parseStat(text).state
	}
	if t.state == 'R' || t.state == 'X' { // X has yet to tell its parent
		return false, nil
	}
	if t.turns, err = t.countTurns(buf); err != nil || t.turns == unknownTurns {
		return false, err
	}
	if doing != active && t.state == state && t.turns == turns {
		t.doing = doing
		return true, nil
	}
	t.doing, err = t.activity(buf)
	return false, err
}

// activity finds what a thread waits for, if it does. Its state letter alone says
// "sleeping" of one that is on its way to sleep, or was preempted there. The syscall
// file alone says "blocked" of one that has been woken, until its processor hears of it.
func (t *thread) activity(buf *[]byte) (activity, error) {
	call, running, err := t.currentCall(buf)
	switch {
	case running || vanished(err):
		return active, err
	case t.state == 'D' && !t.inVfork(call, buf):
		return active, nil
	case t.state != 'S':
		return blocked, nil
	case err != nil && !t.secretive:
		t.secretive = true
		return active, nil // until its turns have been counted in the other way
	case err != nil:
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
		t.nap = length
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
