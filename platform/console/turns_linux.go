package console

import (
	"bytes"
	"os"
	"strconv"
	"sync"
)

// A thread's turns on a processor tell whether it has run. Its CPU clock does not:
// in a virtual machine the kernel deducts stolen time from that, and now and then
// a whole turn leaves it where it was.

const unknownTurns = -1

// kernelCountsTurns reports whether there are schedstat files, and they are kept up.
var kernelCountsTurns = sync.OnceValue(func() bool {
	text, _ := os.ReadFile("/proc/self/schedstat")
	return turnsIn(text) > 0
})

func turnsIn(schedstat []byte) int {
	return atoi(bytes.TrimSpace(schedstat[bytes.LastIndexByte(schedstat, ' ')+1:]))
}

// countTurns returns a number that grows whenever the thread gets a processor.
func (t *thread) countTurns(buf *[]byte) (int, error) {
	// Only the syscall file can tell that a turn which has begun is also over.
	if !kernelCountsTurns() || t.secretive {
		return t.countEndedTurns(buf)
	}
	text, err := t.schedule.read(buf)
	return turnsIn(text), err
}

// countEndedTurns is slower, and has no answer during a turn.
func (t *thread) countEndedTurns(buf *[]byte) (int, error) {
	if _, running, _ := t.currentCall(buf); running {
		return unknownTurns, nil
	}
	sleeps, preemptions, err := t.switches(buf)
	return sleeps + preemptions, err
}

// sleeps returns how often the thread has gone to sleep, unless it has run since the last look.
func (t *thread) sleeps(buf *[]byte) (count int, known bool) {
	count, _, err := t.switches(buf)
	turns, _ := t.countTurns(buf) // the thread has gone only if it has run
	return count, err == nil && turns == t.turns
}

func (t *thread) switches(buf *[]byte) (sleeps, preemptions int, err error) {
	file := procFile{path: procPath(t.pid, "task/"+strconv.Itoa(t.tid)+"/status")}
	status, err := file.read(buf)
	return atoi(statusField(status, "voluntary_ctxt_switches")), atoi(statusField(status, "nonvoluntary_ctxt_switches")), err
}
