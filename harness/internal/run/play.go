package run

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"jobproof/harness/internal/driver"
	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/snapshot"
	"jobproof/harness/internal/state"
	"jobproof/platform/facts"
)

// maxFrames bounds a failure's replay; the latest steps are kept.
const maxFrames = 40

// givenNote follows the problems of a step that is not the scenario's subject.
const givenNote = "(the scenario takes this for granted: it is not what the title is about)"

// play is one scenario in progress.
type play struct {
	runner   *Runner
	target   *Target
	scenario *scenario.Scenario
	session  *driver.Session
	numbers  numbering
	traced   bool
	failedAt int // if not 0, the scenario has its verdict already: it failed at this line

	goldens  []snapshot.Section
	recorded []snapshot.Section
	diff     string

	round, rounds int // inside a repeat, from 0
	line          int // of the step that is being taken
	moments       []moment
	checked       bool // some step could have failed
	probed        bool // some probe has run
	failure       *result.Failure
	notes         []string
}

// moment is the state after a step.
type moment struct {
	number, line int
	text, typed  string
	calls        []facts.Call
	state.Observation
}

// run sets p.failure if the shell fails, and returns the harness's own errors.
func (p *play) run(ctx context.Context) (err error) {
	s, t := p.scenario, p.target
	if p.comparesGoldens() {
		p.goldens, err = p.runner.Goldens.Load(s.ID)
		if err != nil {
			return err
		}
	}
	if err := p.prepareAlive(ctx); err != nil {
		return err
	}
	p.session, err = p.runner.Start(ctx, driver.Config{
		Path: t.Path, Profile: t.Profile, Start: s.Start, Files: s.Files, Programs: s.Programs, Traced: p.traced,
		Timeout: p.runner.Timeout,
	})
	if p.session == nil {
		return err
	}
	err = p.conclude(moment{line: 1, text: "start the shell"}, nil, err)
	if err == nil && p.failure == nil {
		err = p.steps(s.Steps, 0)
	}
	if p.failure != nil {
		p.failure.Problems = append(p.failure.Problems, p.wrapperNote()...)
	} else if err == nil {
		err = p.afterLastStep(ctx)
	}
	err = errors.Join(err, p.session.Close())
	if err != nil || p.failure != nil || len(p.recorded) == 0 {
		return err
	}
	changed, err := p.runner.Goldens.Save(s.ID, p.recorded)
	if changed && err == nil {
		p.notes = append(p.notes, "wrote "+p.runner.Goldens.File(s.ID))
	}
	return err
}

// wrapperNote explains the failures of a script that stays behind as the real shell's parent.
func (p *play) wrapperNote() []string {
	start := p.moments[0]
	if start.number > 0 || p.scenario.Start.Args != nil ||
		!slices.ContainsFunc(start.Processes, func(q state.Process) bool {
			return q.Alive() && q.Parent == start.Processes[0].PID
		}) {
		return nil
	}
	return []string{
		"(the shell had a child before any input: " +
			"if it is a script that starts the real shell, it must do so with exec)",
	}
}

func (p *play) comparesGoldens() bool {
	hasBuiltIn := p.scenario.Embedded && !scenario.IsRetired(p.scenario.ID)
	return !p.runner.Update && (p.runner.Goldens != "" || p.target.Profile.Golden && hasBuiltIn)
}

// steps takes steps until one fails. Those inside a repeat share its number.
func (p *play) steps(steps []scenario.Step, outer int) error {
	for i := range steps {
		step, now := &steps[i], moment{number: i + 1, line: steps[i].Line, text: steps[i].Source}
		if outer > 0 {
			now.number, now.text = outer, fmt.Sprintf("%s  (round %d of %d)", now.text, p.round+1, p.rounds)
		}
		var err error
		if reason := leftOut(p.target.Profile, step); reason != "" {
			p.note(fmt.Sprintf("line %d was left out: it %s", step.Line, reason))
		} else if step.Repeat > 0 {
			for p.round, p.rounds = 0, step.Repeat; p.round < p.rounds && err == nil && p.failure == nil; p.round++ {
				p.session.Forget()
				err = p.steps(step.Steps, now.number)
			}
			p.round, p.rounds = 0, 0
		} else {
			p.line = step.Line
			earlier := len(p.session.Last().Inputs)
			problems, stepErr := p.take(step)
			now.typed = respelling(step, p.session.Last().Inputs[earlier:])
			if step.Given && len(problems) > 0 {
				problems = append(problems, givenNote)
			}
			err = p.conclude(now, problems, stepErr)
		}
		if err != nil || p.failure != nil {
			return err
		}
	}
	return nil
}

func (p *play) note(text string) {
	if !slices.Contains(p.notes, text) {
		p.notes = append(p.notes, text)
	}
}

// conclude records a step's outcome.
func (p *play) conclude(now moment, problems []string, err error) error {
	if verdict, ok := judge.Blame(err); ok {
		problems = append(problems, verdict.Error())
	} else if err != nil {
		return err
	}
	if len(problems) > 0 {
		p.session.ReadDetails() // a signal that is ignored or blocked explains many a failure
	}
	now.Observation = p.session.Last()
	p.numbers.observe(&now.Observation)
	p.probed = p.probed || slices.ContainsFunc(now.Processes, func(q state.Process) bool { return q.Listens })
	now.calls = append(now.calls, p.session.Calls()...)
	kept := maxFrames
	if p.traced {
		kept = maxTracedFrames
	}
	p.moments = append(p.moments[max(0, len(p.moments)-kept+1):], now)
	if len(problems) == 0 {
		return nil
	}
	if now.Exit != nil && err == nil {
		problems = append(problems, "(the shell "+now.Exit.String()+")")
	}
	p.failure = &result.Failure{
		Line: now.line, Step: now.number, StepText: now.text,
		Problems: problems, Diff: p.diff, Cast: castOf(p.session),
	}
	p.failure.Frames = p.frames()
	return nil
}

// afterLastStep refuses a pass to a shell that ended unnoticed, or is no shell.
func (p *play) afterLastStep(ctx context.Context) error {
	last := p.moments[len(p.moments)-1]
	concludeAgain := func(problems []string, err error) error {
		p.moments = p.moments[:len(p.moments)-1]
		return p.conclude(last, problems, err)
	}
	if last.Exit != nil && !allowsFor(p.scenario, *last.Exit) {
		return concludeAgain([]string{"the shell must survive the scenario"}, nil)
	}
	if !p.probed && p.scenario != provingScenario() {
		return concludeAgain(nil, p.target.original().prove(ctx, p.runner))
	}
	return nil
}
