package grade

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/learn"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/yamlfile"
)

// Dialect says how far a submission may differ from the profile at no cost.
type Dialect string

// The dialects. A rubric that names none means the first.
const (
	AsProfile  Dialect = "profile" // not at all
	OwnWording Dialect = "wording" // its wording is learned; so is its spelling, but each difference costs one scenario
	AnyDialect Dialect = "any"     // both are learned, and are free
)

// Dialects lists them.
func Dialects() []Dialect { return []Dialect{AsProfile, OwnWording, AnyDialect} }

// UnmarshalText accepts one of Dialects.
func (d *Dialect) UnmarshalText(text []byte) error {
	return yamlfile.OneOf(d, "dialect", text, Dialects()...)
}

// learnDialect gives each task its target.
func (j *job) learnDialect(ctx context.Context, command run.Command, conversations int) error {
	base := command.Under(j.Profile)
	found, err := j.findDialect(ctx, command, conversations)
	if err != nil {
		return err
	}
	j.learned = found.Differences()
	asWritten := j.newTarget(command, base, j.profileRef())
	usual := asWritten
	if len(j.learned) > 0 {
		usual = j.newTarget(command, found.Apply(base), dialectFile)
		usual.AsWritten = asWritten
	}
	if err := j.keepDialect(found); err != nil {
		return err
	}
	j.targets = slices.Repeat([]*run.Target{usual}, len(j.Tasks))
	if j.Dialect != OwnWording {
		return nil
	}
	for i, spelling := range found.Spell {
		task := j.shortestWith(spelling)
		if task < 0 {
			continue
		}
		without := *found
		without.Spell = slices.Delete(slices.Clone(found.Spell), i, i+1)
		j.targets[task] = j.newTarget(command, without.Apply(base), j.profileRef())
		j.learned = append(j.learned, fmt.Sprintf("%s That is not as the assignment has it, and costs %s.",
			spelling.About, j.Tasks[task].Scenario.ID))
		j.learned = slices.DeleteFunc(j.learned, func(text string) bool { return text == spelling.About })
	}
	return nil
}

// findDialect finds nothing in a shell that runs no command, or is too slow to talk to. Its scenarios will say so.
func (j *job) findDialect(ctx context.Context, command run.Command, conversations int) (*learn.Findings, error) {
	if j.Dialect != OwnWording && j.Dialect != AnyDialect {
		return &learn.Findings{}, nil
	}
	limited, cancel := context.WithTimeoutCause(ctx, j.TimeLimit, learn.ErrNoShell)
	defer cancel()
	runner := &run.Runner{Timeout: j.Timeout}
	runner.Containment = j.containment(command)
	// The room that the machine has is for the class's crew to share out.
	talkers := crew.Limited(conversations, conversations)
	shell := learn.Shell{Runner: runner, Path: command.Path, Base: command.Under(j.Profile), Crew: talkers}
	var scenarios []*scenario.Scenario
	for _, task := range j.Tasks {
		scenarios = append(scenarios, task.Scenario)
	}
	found, err := shell.Dialect(limited, scenarios)
	if errors.Is(err, learn.ErrNoShell) {
		found, err = &learn.Findings{}, nil
	}
	return found, errors.Join(err, runner.Close())
}

// shortestWith returns the shortest visible task that a spelling changes, or -1.
func (j *job) shortestWith(spelling learn.Spelling) int {
	best := -1
	for i, task := range j.Tasks {
		if task.Section.Hidden || j.obstacles[i] != "" || !spelling.Changes(j.Profile, task.Scenario) {
			continue
		}
		if best < 0 || task.Scenario.Length() < j.Tasks[best].Scenario.Length() {
			best = i
		}
	}
	return best
}
