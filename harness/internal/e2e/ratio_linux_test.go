package e2e

import (
	"os/exec"
	"slices"
	"testing"
	"time"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/run"
)

// contender is a named piece of work that returns how long it took.
type contender struct {
	name string
	work func() time.Duration
}

func timed(name string, work func()) contender {
	return contender{name, func() time.Duration {
		start := time.Now()
		work()
		return time.Since(start)
	}}
}

// compare runs two contenders in turn, and reports their median times and the first's as a multiple of the second's.
func compare(b *testing.B, first, second contender) {
	var times [2][]time.Duration
	for b.Loop() {
		times[0], times[1] = append(times[0], first.work()), append(times[1], second.work())
	}
	median := func(all []time.Duration) float64 {
		slices.Sort(all)
		return all[len(all)/2].Seconds() * 1000
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(times[0]), first.name+"-ms")
	b.ReportMetric(median(times[1]), second.name+"-ms")
	b.ReportMetric(median(times[0])/median(times[1]), first.name+"/"+second.name)
}

func needShell(b *testing.B, shell string) {
	if _, err := exec.LookPath(shell); err != nil {
		b.Skip(err)
	}
}

func target(b *testing.B, shell, profile string) *run.Target {
	needShell(b, shell)
	t, err := run.Resolve(b.Context(), shell, profile)
	assert.NilError(b, err)
	return t
}

func newRunner(b *testing.B) *run.Runner {
	r := new(run.Runner)
	b.Cleanup(func() { assert.Check(b, r.Close()) })
	return r
}
