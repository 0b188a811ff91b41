package harness

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"testing"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/report"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
)

// Run plays the scenarios in the given files and folders, or with none the
// built-in suite, and returns when all are done.
//
// Each is a subtest named after it, such as suspend/pipeline. A failure is
// explained as jobproof run explains it. A scenario that needs what the shell
// lacks, or fails as the profile says that it does, is skipped with the reason.
func Run(t *testing.T, c Config, paths ...string) {
	t.Helper()
	target, err := c.resolve(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	all, err := choose(paths, c.Levels)
	if err != nil {
		t.Fatal(err)
	}
	runner := run.Runner{Timeout: c.Timeout}
	defer func() {
		if err := runner.Close(); err != nil {
			t.Error(err)
		}
	}()

	// Subtests that called Parallel would start only after the caller has
	// returned, and perhaps removed its shell.
	players := crew.New(runtime.GOMAXPROCS(0))
	for _, ref := range all {
		players.Go(t.Context(), func(ctx context.Context) {
			t.Run(ref.ID, func(t *testing.T) {
				s, err := ref.Load()
				if err != nil {
					t.Fatal(err)
				}
				conclude(t, runner.Run(ctx, target, s))
			})
		})
	}
	players.Wait()
}

func choose(paths, levelNames []string) ([]scenario.Ref, error) {
	levels, err := scenario.ParseLevels(levelNames)
	if err != nil {
		return nil, err
	}
	all, err := scenario.Selection{Levels: levels}.From(paths)
	if len(all) == 0 {
		err = cmp.Or(err, errors.New("harness: no scenario is of the levels in Config.Levels"))
	}
	return all, err
}

func conclude(t *testing.T, r result.Result) {
	for _, note := range r.Notes {
		t.Log(note)
	}
	switch {
	case r.Unexpected():
		t.Error("\n" + report.Explain(r, report.Style{}))
	case r.Status == result.Skip:
		t.Skip(r.Reason)
	case r.Status == result.XFail:
		t.Skip("known deviation: " + r.Reason)
	case r.Status == result.XPass:
		t.Log("passes, though the profile lists a deviation: " + r.Reason)
	}
}
