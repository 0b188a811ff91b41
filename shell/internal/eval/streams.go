package eval

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"slices"
	"time"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"
	"jobproof/shell/internal/stream"
)

// The descriptors that six-stream mode treats specially.
const (
	stddati    = 4
	stddato    = 5
	sixStreams = 6
)

const (
	bufferVariable = "STDDATO_BUFFER"
	defaultBuffer  = 1 << 20
	// dyingGrace is how long a shell that has been killed waits for a sink.
	dyingGrace = time.Second
)

// streams is the shell's part in carrying stddato from jobs to the sink.
type streams struct {
	// relay is nil until a job needs it.
	relay *stream.Relay
	// carried has the jobs whose data may yet fail to be delivered.
	carried map[*job.Job]*stream.Stream
	// dataLost is set for good once a sink has failed.
	dataLost bool
	// deadline is set once the shell is dying of a signal.
	deadline time.Time
}

// fillStreams opens the null device on each of the six that is closed.
func (sh *Shell) fillStreams(saved savedFiles) savedFiles {
	for fd := 0; fd < sixStreams && sh.Options.HexStream; fd++ {
		if sh.Files.Get(fd) == nil {
			saved = sh.replace(saved, fd, openNull())
		}
	}
	return saved
}

// openNull returns the null device, or failing that nil, which closes.
func openNull() *proc.File {
	null, _ := proc.OpenFile(proc.NullDevice, os.O_RDWR)
	return null
}

// mustRelay reports whether a job's stddato has to pass through the shell. A
// subshell that runs one job at a time leaves that to its parent.
func (sh *Shell) mustRelay(role role) bool {
	if !sh.Options.HexStream || sh.Files.Get(stddato) == nil {
		return false
	}
	return sh.host.State() == nil || role == background || len(sh.carried) > 0
}

// divert gives a job that is about to start a pipe in place of the data sink.
// It returns no stream if the job may write to the sink itself.
func (l *launcher) divert(saved savedFiles) (savedFiles, *stream.Stream, error) {
	if !l.mustRelay(l.role) {
		return saved, nil, nil
	}
	tap, pipe, err := proc.NewTap()
	if err != nil {
		return saved, nil, &commandError{"cannot make a pipe", 126, err}
	}
	if l.relay == nil {
		l.relay, l.carried = stream.NewRelay(l.host.Wake), map[*job.Job]*stream.Stream{}
		for sig := range (endingSignals | proc.Signals(proc.SIGPIPE)).All() {
			l.host.SetAction(sig, l.action(sig))
		}
	}
	s := l.relay.Add(tap, l.Files[stddato].Share(), l.bufferLimit())
	return l.replace(saved, stddato, pipe), s, nil
}

func (sh *Shell) bufferLimit() int {
	text := sh.Var(bufferVariable)
	if text == "" {
		return defaultBuffer
	}
	size, err := parseSize(text)
	if err != nil {
		sh.Errorf("%s: %v; using 1M", bufferVariable, err)
		return defaultBuffer
	}
	return int(size)
}

// throttle suspends the background jobs that have filled their buffers.
func (sh *Shell) throttle() {
	for j, s := range sh.carried {
		if h := sh.handles[j]; h != nil && !h.dismissed && j.Running() && sh.relay.Full(s) {
			j.Throttled = true
			_ = h.Signal(proc.SIGSTOP) // fails only if the job has just ended
		}
	}
}

// deliverHeld sends what is held of a job's data on its way, ahead of anything
// that the job may print once it is resumed.
func (sh *Shell) deliverHeld(j *job.Job) {
	if s := sh.carried[j]; s != nil {
		sh.relay.Raise(s)
		sh.until(sh.relay.Settled)
	}
}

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

// flowing calls wait with a job's data flowing to the sink, and all else held.
func (sh *Shell) flowing(j *job.Job, wait func()) {
	if sh.relay == nil {
		wait()
		return
	}
	s := sh.carried[j]
	sh.relay.Raise(s)
	wait()
	sh.relay.Lower()
	// A script waits for a slow sink, as it would have if the job had written
	// there itself. A user gets the prompt back.
	if s != nil && !sh.Interactive && j.Ended() {
		sh.until(func() bool { return sh.relay.Delivered(s) })
	}
	sh.settleStreams()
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

// unthrottle runs a job that a full buffer has suspended to its end, with its
// data flowing. Without job control, nothing else could ever resume it.
func (sh *Shell) unthrottle(jobs []*job.Job) {
	for !sh.Options.JobControl() && !sh.mustYield() {
		i := slices.IndexFunc(jobs, func(j *job.Job) bool { return j.Throttled && !j.Ended() })
		if i < 0 {
			return
		}
		sh.carryToEnd(jobs[i])
	}
}

func (sh *Shell) carryToEnd(j *job.Job) {
	s := sh.carried[j]
	sh.flowing(j, func() {
		_ = sh.resume(j)
		for s != nil && !j.Ended() && !sh.relay.Closed(s) && !sh.mustYield() {
			sh.block()
		}
	})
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
