package run

import (
	"context"
	"errors"

	"jobproof/harness/internal/driver"
	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/state"
	"jobproof/platform/facts"
)

const interruptKey scenario.Key = "\x03"

// freshKeys is what the keys do to the first job of a new session.
//
// An alive step asks that the keys still work, which is to say as well as they
// did then. A shell whose ^C never works fails the scenarios about ^C, and not
// every other one too.
type freshKeys struct {
	interrupts bool           // ^C ends the job and spares the shell
	heeded     []facts.Signal // those of the keys' signals that the job neither blocks nor ignores
}

// learnKeys finds the target's freshKeys, once.
func (t *Target) learnKeys(ctx context.Context, r *Runner) error {
	t.keysOnce.Do(func() {
		session, err := r.Start(ctx, driver.Config{Path: t.Path, Profile: t.Profile, Timeout: r.Timeout})
		if err == nil {
			t.keys, err = tryKeys(session)
		}
		if _, ofShell := judge.Blame(err); ofShell {
			err = nil // the scenario will show it
		}
		if session != nil {
			err = errors.Join(err, session.Close())
		}
		t.keysErr = err
	})
	return t.keysErr
}

func tryKeys(session *driver.Session) (keys freshKeys, err error) {
	if err := session.Type(judge.AliveLine, driver.TypeOptions{}); err != nil {
		return keys, err
	}
	problems, err := session.Await(driver.Extras{Details: true}, judge.AliveRuns)
	if err != nil || len(problems) > 0 {
		return keys, err
	}
	started := session.Last()
	keys.heeded = judge.HeededKeys(&started)
	if err := session.Press(interruptKey); err != nil {
		return keys, err
	}
	problems, err = session.Await(driver.Extras{}, judge.AliveInterrupted)
	keys.interrupts = err == nil && len(problems) == 0
	return keys, err
}

// alive takes the step of that name. The job that it starts is gone afterwards.
func (p *play) alive() ([]string, error) {
	s, keys := p.session, p.target.original().keys
	s.Forget(judge.AliveProbe)
	if err := s.Type(judge.AliveLine, driver.TypeOptions{}); err != nil {
		return nil, err
	}
	problems, err := p.await(driver.Extras{Details: keys.heeded != nil}, func(o *state.Observation) []string {
		return judge.Alive(keys.heeded, p.target.Profile, o)
	})
	if err != nil || len(problems) > 0 {
		return problems, err
	}
	if !keys.interrupts {
		p.note("alive did not press ^C, which does not work in a new session either")
		return nil, s.Tell(nil, judge.AliveProbe)
	}
	if err := s.Press(interruptKey); err != nil {
		return nil, err
	}
	return p.await(driver.Extras{}, judge.AliveInterrupted)
}

// prepareAlive learns what the scenario's alive steps will need, if it has any.
func (p *play) prepareAlive(ctx context.Context) error {
	for _, step := range p.scenario.All() {
		if step.Alive {
			return p.target.original().learnKeys(ctx, p.runner)
		}
	}
	return nil
}
