package run

import (
	"context"
	"errors"
	"slices"
	"time"

	"jobproof/harness/internal/driver"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/snapshot"
	"jobproof/platform/facts"
)

// Runner runs scenarios. Its zero value is ready for use by several goroutines,
// and must be closed.
type Runner struct {
	driver.Pool
	Timeout time.Duration  // of each step
	Strict  bool           // known deviations count as failures
	Goldens snapshot.Store // if empty, only a profile that says so is held to the embedded ones
	Update  bool           // record goldens in Goldens instead of comparing
}

// Run plays one scenario. If the context ends first, the result is an error.
func (r *Runner) Run(ctx context.Context, t *Target, s *scenario.Scenario) result.Result {
	start := time.Now()
	t = t.unexcused(s)
	if err := t.Profile.Misspelt(s); err != nil {
		return newResult(t, s, result.Error, err.Error())
	}
	res := newResult(t, s, result.Pass, "")
	res.Reason = Obstacle(t.Profile, s)
	if res.Reason != "" {
		res.Status = result.Skip
		return res
	}
	p := r.newPlay(t, s)
	err := p.run(ctx)
	res.Failure, res.Notes = p.failure, p.notes
	switch {
	case errors.Is(err, facts.ErrUnsupported):
		res.Status, res.Reason = result.Skip, err.Error()
	case err != nil:
		res.Status, res.Reason = result.Error, err.Error()
	case p.failure != nil:
		res.Status = result.Fail
	case !p.checked:
		res.Status = result.Skip
		res.Reason = "nothing was checked: it has no check, expect, absent or status step, and no golden"
	}
	r.weighDeviations(&res, t)
	if res.Failure != nil || res.Unexpected() {
		res.Rerun = r.Rerun(t, s.Ref)
	}
	if res.Failure != nil {
		res.Trace = r.traceCommand(t, s.Ref)
	}
	res.DurationMS = float64(time.Since(start).Microseconds()) / 1000
	return res
}

// PassesThisTime plays a scenario that has failed once more.
func (r *Runner) PassesThisTime(ctx context.Context, t *Target, s *scenario.Scenario, earlier *result.Failure) bool {
	p := r.newReplay(t, s, earlier)
	return p.run(ctx) == nil && p.failure == nil
}

// Skipped returns the result for a scenario that a shell was not put through.
func Skipped(shell string, s *scenario.Scenario, reason string) result.Result {
	return newResult(&Target{Name: shell}, s, result.Skip, reason)
}

func (r *Runner) newPlay(t *Target, s *scenario.Scenario) *play {
	return &play{runner: r, target: t, scenario: Fit(t.Profile, s), numbers: newNumbering(t.Profile, s)}
}

func (r *Runner) newReplay(t *Target, s *scenario.Scenario, earlier *result.Failure) *play {
	p := r.newPlay(t.unexcused(s), s)
	if earlier != nil {
		p.failedAt = earlier.Line
	}
	return p
}

func newResult(t *Target, s *scenario.Scenario, status result.Status, reason string) result.Result {
	return result.Result{
		Scenario: s.ID, Shell: t.Name, Status: status, Reason: reason, System: facts.System,
		Title: s.Title, Level: string(s.Level), Source: s.Source, File: s.File, Requires: s.Needs(),
	}
}

func (r *Runner) weighDeviations(res *result.Result, t *Target) {
	for _, d := range t.Profile.DeviationsIn(res.Scenario) {
		reason := d.Describe()
		switch {
		case res.Status == result.Fail && d.Explains(res.Failure.Problems):
			res.Reason = reason
			if !r.Strict {
				res.Status = result.XFail
			}
			return
		case res.Status == result.Pass && !d.Intermittent && !r.Strict:
			res.Status, res.Reason, res.Stale = result.XPass, reason, slices.Contains(d.Versions, t.Version)
		}
	}
}
