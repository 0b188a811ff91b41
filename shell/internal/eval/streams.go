package eval

import (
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
