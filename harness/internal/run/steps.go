package run

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"jobproof/harness/internal/driver"
	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/snapshot"
	"jobproof/harness/internal/state"
	"jobproof/platform/facts"
)

// take is the table of steps.
func (p *play) take(step *scenario.Step) (problems []string, err error) {
	s, profile := p.session, p.target.Profile
	switch {
	case step.Type != nil:
		err = p.typeLine(string(*step.Type), p.typeOptions(step))
	case step.Send != "":
		err = s.Send(p.numbers.translate(string(step.Send)), p.typeOptions(step))
	case step.Key != nil:
		err = s.Press(step.Key...)
	case step.Release != nil:
		err = s.Tell(nil, step.Release...)
	case step.Tell != nil:
		err = eachName(step.Tell,
			func(name scenario.Name, actions scenario.Actions) error { return s.Tell(actions, name) })
	case step.Signal != nil:
		err = s.Signal(*step.Signal)
	case step.Resize != nil:
		err = s.Resize(facts.Size(*step.Resize))
	case step.HangUp:
		err = s.HangUp()
	case step.Foreground != "":
		err = s.Foreground(step.Foreground)
	case step.Label != nil:
		err = eachName(step.Label, s.Label)
	case step.Mark != "":
		s.Mark(step.Mark)
	case step.Check != nil:
		var extras driver.Extras
		extras.Details, extras.Files = step.Check.Extras()
		return p.await(extras, step.Check.Judge)
	case step.Expect != nil:
		return p.await(driver.Extras{}, func(o *state.Observation) []string {
			return judge.Expect(p.numbers.matches(step.Expect, o), profile, o)
		})
	case step.Absent != nil:
		last := s.Last() // waiting could only add output
		p.checked, problems = true, judge.Absent(p.numbers.matches(step.Absent, &last), profile, &last)
	case step.Status != nil:
		s.Forget(judge.StatusProbe)
		err = s.Type(judge.StatusLine, driver.TypeOptions{KeepMark: true})
		if err == nil {
			return p.await(driver.Extras{}, func(o *state.Observation) []string { return judge.Status(step.Status, o) })
		}
	case step.Alive:
		return p.alive()
	case step.Snapshot != "":
		return p.snapshot(step.Snapshot)
	}
	return problems, err
}

// typeLine types a line with the shell's own job numbers in it.
func (p *play) typeLine(line string, how driver.TypeOptions) error {
	if p.numbers.mustAsk(line) {
		if err := p.session.Type("jobs", driver.TypeOptions{}); err != nil {
			return err
		}
		listed := p.session.Last()
		p.numbers.observe(&listed)
	}
	p.numbers.willType(line)
	err := p.session.Type(p.numbers.translate(line), how)
	after := p.session.Last()
	p.numbers.prompted(&after)
	return err
}

func eachName[V any](byName map[scenario.Name]V, do func(scenario.Name, V) error) error {
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		if err := do(name, byName[name]); err != nil {
			return err
		}
	}
	return nil
}

func (p *play) typeOptions(step *scenario.Step) driver.TypeOptions {
	after := time.Duration(step.After)
	if p.rounds > 1 {
		after += time.Duration(step.Sweep) * time.Duration(p.round) / time.Duration(p.rounds-1)
	}
	return driver.TypeOptions{
		Order: facts.Order(step.Order), FailFork: step.FailFork, Busy: step.Busy, Then: step.Then, After: after,
	}
}

func (p *play) await(extras driver.Extras, judge func(*state.Observation) []string) ([]string, error) {
	p.checked = true
	if p.line == p.failedAt && p.failedAt != 0 { // the whole time-out has been waited once
		return p.session.AwaitBriefly(extras, judge)
	}
	return p.session.Await(extras, judge)
}

func (p *play) snapshot(name scenario.Name) ([]string, error) {
	if p.runner.Update {
		last := p.session.Last()
		p.checked, p.recorded = true, append(p.recorded, snapshot.Section{Name: name, Lines: snapshot.Render(&last)})
	}
	if !p.comparesGoldens() {
		return nil, nil
	}
	file := p.runner.Goldens.File(p.scenario.ID)
	i := slices.IndexFunc(p.goldens, func(section snapshot.Section) bool { return section.Name == name })
	if i < 0 {
		return nil, fmt.Errorf("%s has no snapshot %q: record it with --update", file, name)
	}
	return p.await(driver.Extras{}, func(o *state.Observation) []string {
		p.diff = snapshot.Diff(p.goldens[i].Lines, o)
		if p.diff != "" {
			return []string{
				fmt.Sprintf("the screen and processes must be as snapshot %q in %s has them, but differ", name, file),
			}
		}
		return nil
	})
}
