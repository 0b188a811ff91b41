// Package learn finds out how a shell spells and words things, and what it has,
// by talking to it. The kernel's view decides what a line did, and so what the
// shell's answer meant. docs/profiles.md is its manual.
package learn

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
)

// ErrNoShell says that there was nothing to learn from.
var ErrNoShell = errors.New("it did not run a program that was typed, by its name or by its path")

// Shell is what to learn from.
type Shell struct {
	Runner *run.Runner
	Path   string
	Base   *profile.Profile // what is known already
	Crew   *crew.Crew       // in which each conversation is a task
}

// Findings is what a shell has, or does in its own way, beyond its base profile.
type Findings struct {
	Spell       []Spelling
	WordingFrom string             // the profile whose wording it starts from, if the base has none
	Wording     map[string]Wording // by key
	Features    []string           // that it has and the base does not claim
	Lacks       []string           // that the base takes for granted
	Absent      []string           // that were tried in vain, whether the base claims them or not
	Unknown     []string           // what could not be learned, in words
}

// Wording is a pattern that takes the place of the base's.
type Wording struct {
	Pattern profile.Wording
	Example string // a line that the base's did not match
}

// Apply returns a copy of a profile with the findings added.
func (f *Findings) Apply(base *profile.Profile) *profile.Profile {
	p := base.Clone()
	for _, s := range f.Spell {
		p.Spell = append(p.Spell, s.rule())
	}
	for key, w := range f.Wording {
		p.Wording[key] = w.Pattern
	}
	p.Features = slices.DeleteFunc(append(p.Features, f.Features...), func(feature string) bool {
		return slices.Contains(f.Lacks, feature)
	})
	p.Lacks = append(p.Lacks, f.Lacks...)
	return p
}

// Differences says in sentences how the shell spells and words things.
func (f *Findings) Differences() []string {
	var all []string
	sentences := map[string]string{
		pathSearch:  "It runs a program only by its path.",
		blankLines:  "It mishandles an empty line, so a command is typed where only a new prompt is wanted.",
		typeahead:   "It throws away what is typed during a job, so such a line is typed again afterwards.",
		jobOperands: "Its fg and bg cannot choose a job.",
		jobNumbers:  "It names a job only by its pid.",
	}
	for _, feature := range f.Lacks {
		if sentences[feature] != "" {
			all = append(all, sentences[feature])
		}
	}
	for _, s := range f.Spell {
		all = append(all, s.About)
	}
	for _, key := range slices.Sorted(maps.Keys(f.Wording)) {
		all = append(all, fmt.Sprintf("Its wording for %q is as in %q.", key, f.Wording[key].Example))
	}
	return all
}

// learner is the state of one call to [Shell.Dialect] or [Shell.Profile].
type learner struct {
	Shell
	ctx context.Context

	mu         sync.Mutex
	found      Findings
	has        map[string]bool // the features that have been decided
	unworkable []string        // builtins that it knows by name, and that failed their trials
	err        error           // the harness's first
}

func (s Shell) newLearner(ctx context.Context) *learner {
	return &learner{
		Shell: s, ctx: ctx,
		found: Findings{Wording: map[string]Wording{}}, has: map[string]bool{},
	}
}

// Dialect learns how the shell spells and words what these scenarios use, or for nil
// all that its base profile claims. It adds no feature, and only one that scenarios
// can be fitted to do without can be found lacking.
func (s Shell) Dialect(ctx context.Context, scenarios []*scenario.Scenario) (*Findings, error) {
	l := s.newLearner(ctx)
	if !l.learnPaths() {
		return l.finish(ErrNoShell)
	}
	l.learnHabits(func(feature string) bool {
		affected := func(one *scenario.Scenario) bool { return refits(s.Base, feature, one) }
		return s.Base.Has(feature) && (scenarios == nil || slices.ContainsFunc(scenarios, affected))
	})
	l.learnSpelling(func(feature string) bool {
		if feature == jobOperands && slices.ContainsFunc(scenarios, namesJobs) {
			return s.Base.Has(feature) // its trial also shows whether jobs have numbers at all
		}
		return s.Base.Has(feature) && (scenarios == nil || trials()[feature].respells(s.Base, scenarios))
	})
	if scenarios == nil || slices.ContainsFunc(scenarios, usesWording) {
		l.learnWording()
	}
	return l.finish(nil)
}

// Profile learns all that a profile can say, and that the base does not.
func (s Shell) Profile(ctx context.Context) (*Findings, error) {
	l := s.newLearner(ctx)
	prepared := make(chan []*inquiry, 1)
	go func() { prepared <- inquiries() }() // during the first conversations, which leave processors idle
	if !l.learnPaths() {
		return l.finish(ErrNoShell)
	}
	l.learnHabits(func(string) bool { return true })
	l.learnSpelling(func(string) bool { return true })
	if len(s.Base.Wording) == 0 {
		l.chooseWording()
	}
	l.learnWording()
	l.learnFeatures(<-prepared)
	return l.finish(nil)
}

func (l *learner) finish(verdict error) (*Findings, error) {
	if err := context.Cause(l.ctx); err != nil {
		return nil, err
	}
	if l.err != nil {
		return nil, l.err
	}
	if verdict != nil {
		return nil, verdict
	}
	slices.SortFunc(l.found.Spell, func(a, b Spelling) int { return strings.Compare(a.About, b.About) })
	for _, list := range [][]string{l.found.Features, l.found.Lacks, l.found.Absent, l.found.Unknown} {
		slices.Sort(list)
	}
	return &l.found, nil
}

// profile returns what is known so far.
func (l *learner) profile() *profile.Profile {
	l.mu.Lock()
	defer l.mu.Unlock()
	p := l.found.Apply(l.Base)
	p.Deviations, p.Golden = nil, false
	return p
}

// note changes the findings.
func (l *learner) note(change func(*Findings)) {
	l.mu.Lock()
	defer l.mu.Unlock()
	change(&l.found)
}

func (l *learner) fail(err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.err == nil {
		l.err = fmt.Errorf("learning the shell: %w", err)
	}
}

func (l *learner) target(p *profile.Profile) *run.Target {
	return &run.Target{Path: l.Path, Profile: p}
}

// passes plays a scenario as if the shell had what that requires.
func (l *learner) passes(p *profile.Profile, s *scenario.Scenario) bool {
	return l.passesAs(l.target(p), s)
}

func (l *learner) passesAs(t *run.Target, s *scenario.Scenario) bool {
	ctx, leave := l.Crew.Enter(l.ctx)
	defer leave()
	if ctx.Err() != nil {
		return false
	}
	r := l.Runner.Run(ctx, t.Claiming(slices.DeleteFunc(s.Needs(), isOfSystem)), s)
	if r.Status == result.Error {
		l.fail(errors.New(r.Reason))
	}
	return r.Status == result.Pass
}

func isOfSystem(feature string) bool { return profile.Features().System[feature] != "" }

// each calls do for all items at once.
func each[T any](items []T, do func(T)) {
	var all sync.WaitGroup
	for _, item := range items {
		all.Go(func() { do(item) })
	}
	all.Wait()
}
