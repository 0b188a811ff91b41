package stream

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"jobproof/platform/proc"

	"gotest.tools/v3/assert"
)

type testSink struct {
	bytes.Buffer
	gate chan struct{} // if not nil, writes wait for it to close
	err  error
}

func (s *testSink) Write(p []byte) (int, error) {
	if s.gate != nil {
		<-s.gate
	}
	if s.err != nil {
		return 0, s.err
	}
	return s.Buffer.Write(p)
}

func (s *testSink) Close() error { return nil }
func (s *testSink) IsPipe() bool { return s.gate != nil }

type rig struct {
	*Relay
	t     *testing.T
	sink  testSink
	woken chan struct{}
}

func newRig(t *testing.T) *rig {
	r := &rig{t: t, woken: make(chan struct{}, 1)}
	r.Relay = NewRelay(func() {
		select {
		case r.woken <- struct{}{}:
		default:
		}
	})
	return r
}

// until waits as the shell does, so a wake that is missed hangs the test.
func (r *rig) until(done func() bool) {
	for !done() {
		<-r.woken
	}
}

func (r *rig) job(limit int) (s *Stream, write func(string)) {
	tap, pipe, err := proc.NewTap()
	assert.NilError(r.t, err)
	r.t.Cleanup(func() { pipe.Close() })
	return r.Add(tap, &r.sink, limit), func(text string) {
		_, err := pipe.Write([]byte(text))
		assert.NilError(r.t, err)
	}
}

func (r *rig) expect(want string) {
	r.t.Helper()
	r.until(r.Flushed)
	assert.Equal(r.t, r.sink.String(), want)
}

func TestEndedJobWaitsForTheForegroundOne(t *testing.T) {
	r := newRig(t)
	a, writeA := r.job(100)
	b, writeB := r.job(100)
	r.Raise(a)
	writeA("a1 ")
	writeB("b1 b2 ")
	r.End(b)
	writeA("a2 ")
	r.Lower()
	writeA("a3 ")
	r.expect("a1 a2 b1 b2 ")
	r.Raise(a)
	r.Lower()
	r.expect("a1 a2 b1 b2 a3 ")
}

func TestFullBufferIsToldAndLosesNothing(t *testing.T) {
	r := newRig(t)
	s, write := r.job(10)
	text := strings.Repeat("0123456789", 5)
	write(text)
	r.until(func() bool { return r.Full(s) })
	r.expect("")
	r.Raise(s)
	assert.Assert(t, !r.Full(s))
	r.Lower()
	r.expect(text)
}

func TestStalledSinkBlocksNoMethod(t *testing.T) {
	r := newRig(t)
	r.sink.gate = make(chan struct{})
	s, write := r.job(10)
	r.Raise(s)
	write("data")
	r.Lower()
	r.End(s)
	assert.Assert(t, r.Settled() && !r.Flushed() && !r.Delivered(s))
	close(r.sink.gate)
	r.expect("data")
}

func TestSinkFailureIsKept(t *testing.T) {
	r := newRig(t)
	r.sink.err = errors.New("disk full")
	s, write := r.job(10)
	write("data")
	r.End(s)
	r.until(r.Flushed)
	assert.Error(t, r.Err(s), "disk full")
}
