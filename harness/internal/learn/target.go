package learn

import (
	"context"
	"errors"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
)

// Adapt has a target spoken to in its own dialect. No scenario is skipped for
// that: one that is about what the shell does otherwise is played as written.
func Adapt(ctx context.Context, runner *run.Runner, t *run.Target, chosen []scenario.Ref, jobs int) error {
	const few = 40 // any more use nearly all that there is to learn, and are slow to read
	var scenarios []*scenario.Scenario
	for i := 0; i < len(chosen) && len(chosen) <= few; i++ {
		if s, err := chosen[i].Load(); err == nil { // the run reports a file that has gone bad
			scenarios = append(scenarios, s)
		}
	}
	found, err := Shell{Runner: runner, Path: t.Path, Base: t.Profile, Crew: crew.New(jobs)}.Dialect(ctx, scenarios)
	if errors.Is(err, ErrNoShell) || ctx.Err() != nil {
		return nil // the run will say so
	}
	if err != nil {
		return err
	}
	t.AsWritten = &run.Target{Name: t.Name, Path: t.Path, Profile: t.Profile, Version: t.Version, Flags: t.Flags}
	t.Profile, t.Learned = found.Apply(t.Profile), found.Differences()
	return nil
}
