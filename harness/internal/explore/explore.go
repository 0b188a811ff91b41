// Package explore looks for bugs that no scenario was written for.
//
// A generator draws actions; a model, which shares no code with any shell, turns
// them into scenario steps with all that must then hold; and the ordinary runner
// plays those. So a failure already is a scenario, and only has to be shrunk.
// docs/explore.md is the manual.
package explore

import (
	"cmp"
	"context"
	"math/rand/v2"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
	"jobproof/platform/facts"
)

// sessionLength is the most actions that one shell is given, so that any
// failure fits within a scenario's limits. A longer run goes on in a fresh one.
const sessionLength = 200

// mostRounds bounds a batch, in sessions for each of Jobs. The first batches
// are smaller, since a broken shell fails early.
const mostRounds = 8

// Explorer explores one shell.
type Explorer struct {
	Runner   *run.Runner // its Strict makes deviations excuse nothing
	Target   *run.Target
	Seed     uint64
	Runs     int
	Steps    int // actions in each run
	Jobs     int // runs at once
	Findings int // after which to stop
	// Progress, if not nil, is told the outcome so far after each batch of runs.
	Progress func(Outcome)

	rules *rules
}

// Outcome is what exploring has come to.
type Outcome struct {
	Runs, Steps int
	Findings    []*Finding
	// Unconfirmed holds failures that no replay showed again.
	Unconfirmed []result.Result
	// Known counts the runs that a known deviation ended, by its scenario.
	Known map[string]int
	// Deviations are the scenarios in which a known deviation limited the model.
	Deviations []string
}

// session is a run, or one part of a long one.
type session struct {
	run, part int
	steps     int // that were taken
	failure   *failure
	err       error
}

// Explore returns what it has found, even with an error.
func (e *Explorer) Explore(ctx context.Context) (Outcome, error) {
	e.rules = &rules{profile: e.Target.Profile, strict: e.Runner.Strict, noOrder: !e.canForceOrder(ctx)}
	out := Outcome{Known: map[string]int{}}
	seen := map[string]bool{}
	parts := (e.Steps + sessionLength - 1) / sessionLength
	var err error
	for next := 0; next < e.Runs*parts && len(out.Findings) < e.Findings && err == nil; {
		batch := make([]session, min(e.Jobs*min(1+next, mostRounds), e.Runs*parts-next))
		for i := range batch {
			batch[i] = session{run: next/parts + 1, part: next % parts}
			next++
		}
		e.playAll(ctx, batch)
		// Taking them in order makes the outcome the same for any number of Jobs.
		for i := 0; i < len(batch) && len(out.Findings) < e.Findings && err == nil; i++ {
			err = e.weigh(ctx, batch[i], &out, seen)
		}
		if e.Progress != nil {
			e.Progress(out)
		}
	}
	out.Deviations = e.rules.those(deviant)
	return out, err
}

// canForceOrder finds out whether the system allows what an order needs.
func (e *Explorer) canForceOrder(ctx context.Context) bool {
	var s script
	s.enter("finish a 0", facts.ChildrenFirst)
	s.check(states, scenario.Check{Ended: []scenario.Name{"a"}})
	forced := &scenario.Scenario{Ref: scenario.Ref{ID: "order"}, Steps: stepsIn(s.lines)}
	return e.Runner.Run(ctx, e.Target, forced).Status != result.Skip
}

func (e *Explorer) sequence(run, part int) []action {
	random := rand.New(rand.NewPCG(e.Seed, uint64(run)<<32|uint64(part)))
	return newGenerator(random).sequence(e.rules, min(sessionLength, e.Steps-part*sessionLength))
}

func (e *Explorer) playAll(ctx context.Context, batch []session) {
	playing := crew.New(e.Jobs)
	for i := range batch {
		playing.Go(ctx, func(ctx context.Context) {
			s := &batch[i]
			t := e.rules.trialOf(e.sequence(s.run, s.part))
			s.failure, s.err = e.play(ctx, t)
			s.steps = len(cmp.Or(s.failure, &failure{trial: t}).actions)
		})
	}
	playing.Wait()
}

// weigh adds a session to the outcome. Seen holds the names of the failures that have been looked into.
func (e *Explorer) weigh(ctx context.Context, s session, out *Outcome, seen map[string]bool) error {
	if s.err != nil {
		return s.err
	}
	out.Runs = s.run
	out.Steps += s.steps
	if s.failure == nil || seen[s.failure.name()+fileSuffix] {
		return nil
	}
	if id := e.rules.excuse(s.failure); id != "" {
		out.Known[id]++
		return nil
	}
	found, err := e.investigate(ctx, s.failure, s.run)
	switch {
	case err != nil:
		return err
	case found == nil:
		res := s.failure.result
		res.Title = "after " + s.failure.last().describe() + ", " + s.failure.line.rule.title
		res.Rerun, res.File = "", "sequence"
		out.Unconfirmed = append(out.Unconfirmed, res)
		return nil
	case !seen[found.Name]:
		out.Findings = append(out.Findings, found)
	}
	seen[found.Name], seen[s.failure.name()+fileSuffix] = true, true
	return nil
}
