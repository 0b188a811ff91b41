package eval

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"
)

// keepOrder makes a builtin that is about to write to f wait, if that is the
// sink, for the data that earlier jobs have released. The signals that would cut
// the write short end the wait with proc.ErrInterrupted.
func (sh *Shell) keepOrder(f *proc.File) error {
	if sh.relay == nil || sh.launching || f != sh.Files.Get(stddato) {
		return nil
	}
	earlier, due := sh.interrupted, sh.due
	defer func() { sh.interrupted = sh.interrupted || earlier }()
	for sh.interrupted = false; !sh.relay.Flushed(); sh.poll() {
		if sh.interrupted || sh.outOfTime() || sh.due&^due&endingSignals != 0 {
			return proc.ErrInterrupted
		}
		sh.host.Wait()
	}
	return nil
}

// settleStreams lets a sink that cannot stall catch up, so that the next command
// finds the data there. Then it reports the sinks that have failed.
func (sh *Shell) settleStreams() {
	if sh.relay == nil {
		return
	}
	sh.until(sh.relay.Settled)
	for j, s := range sh.carried {
		closed, err := sh.relay.Closed(s), sh.relay.Err(s)
		if err != nil {
			j.SinkError, sh.dataLost = proc.Reason(err), true
			sh.Errorf("stddato: %s: data of %s was lost", j.SinkError, describeJob(j))
		}
		if closed || err != nil {
			delete(sh.carried, j)
		}
	}
}

func describeJob(j *job.Job) string {
	if j.Number == 0 {
		return cmp.Or(j.Text(), "a command substitution")
	}
	return fmt.Sprintf("job %d (%s)", j.Number, j.Text())
}

// hurryStreams bounds every later wait for a sink, since whoever has sent a fatal
// signal may never send another.
func (sh *Shell) hurryStreams() {
	if sh.relay != nil && sh.deadline.IsZero() {
		sh.deadline = time.Now().Add(dyingGrace)
		time.AfterFunc(dyingGrace, sh.host.Wake)
	}
}

func (sh *Shell) outOfTime() bool { return !sh.deadline.IsZero() && !time.Now().Before(sh.deadline) }

// until blocks until done returns true, the user presses ^C, or time is up.
func (sh *Shell) until(done func() bool) {
	earlier := sh.interrupted
	for sh.interrupted = false; !done() && !sh.interrupted && !sh.outOfTime(); {
		sh.block()
	}
	sh.interrupted = sh.interrupted || earlier
}

// finishStreams delivers what is left before the shell goes. With patience, it
// first sees the jobs that still run to their ends, one at a time.
func (sh *Shell) finishStreams(patience bool) {
	if sh.relay == nil {
		return
	}
	flow := sh.flow
	sh.flow, sh.due = proceeding, 0
	sh.poll()
	jobs := slices.SortedFunc(maps.Keys(sh.carried), func(a, b *job.Job) int { return a.Number - b.Number })
	for _, j := range jobs {
		if patience && !j.NoHangup && (j.Running() || j.Stopped() && j.Throttled) {
			sh.carryToEnd(j)
		} else if s := sh.carried[j]; s != nil {
			sh.relay.End(s)
		}
	}
	sh.relay.Lower()
	sh.relay.EndAll()
	sh.until(sh.relay.Flushed)
	if !sh.relay.Flushed() {
		sh.dataLost = true
		sh.Errorf("stddato: interrupted: data that the sink had not taken was lost")
	}
	sh.settleStreams()
	sh.flow = flow
}
