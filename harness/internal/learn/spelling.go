package learn

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
)

// A shell without one of these features has lines typed in another way.
const (
	pathSearch  = "path-search"
	blankLines  = "blank-lines"
	typeahead   = "typeahead"
	jobOperands = "job-operands"
	jobNumbers  = "job-numbers"
)

const defaultJob = "default-job"

// without returns a copy of a profile that lacks a feature.
func without(p *profile.Profile, feature string) *profile.Profile {
	return (&Findings{Lacks: []string{feature}}).Apply(p)
}

// learnPaths finds out how the shell is given a program, and reports whether it runs any.
func (l *learner) learnPaths() bool { return l.tryBothWays(pathSearch) }

// learnHabits finds out whether the shell copes with what many scenarios do only as
// a means: an empty line to get a prompt, and a line typed ahead to show that it waits.
func (l *learner) learnHabits(wanted func(feature string) bool) {
	each([]string{blankLines, typeahead}, func(feature string) {
		if wanted(feature) && !l.tryBothWays(feature) {
			l.decide(feature, true) // something else is wrong
		}
	})
}

// tryBothWays plays a feature's trial, and if that fails plays it as for a shell
// that lacks the feature. It reports whether either passed, and so decided the matter.
func (l *learner) tryBothWays(feature string) bool {
	trial := trials()[feature].scenarios(feature)[0]
	p := l.profile()
	if l.passes(p, trial) {
		l.decide(feature, true)
		return true
	}
	if !l.passes(without(p, feature), conversation(trial.Steps)) {
		return false
	}
	l.decide(feature, false)
	l.lack(feature)
	return true
}

// refits reports whether a scenario would be played otherwise for a shell that lacks a feature.
func refits(p *profile.Profile, feature string, s *scenario.Scenario) bool {
	return !reflect.DeepEqual(run.Fit(p, s).Steps, run.Fit(without(p, feature), s).Steps)
}

// namesJobs reports whether a scenario types a job's number, or looks for one.
func namesJobs(s *scenario.Scenario) bool {
	return slices.ContainsFunc(s.All(), func(step *scenario.Step) bool {
		numbered := func(m scenario.Match) bool { return m.Job > 0 }
		return step.Type != nil && strings.Contains(string(*step.Type), "%") ||
			slices.ContainsFunc(slices.Concat(step.Expect, step.Absent), numbered)
	})
}

// learnSpelling plays each wanted trial that has other spellings. Operands come
// first, since the other builtins' trials have them too.
func (l *learner) learnSpelling(wanted func(feature string) bool) {
	if wanted(jobOperands) {
		l.learnOperands()
	}
	p := l.profile()
	features := slices.DeleteFunc(slices.Sorted(maps.Keys(trials())), func(feature string) bool {
		return len(trials()[feature].Spellings) == 0 || feature == jobOperands || !wanted(feature)
	})
	each(features, func(feature string) {
		asked := p
		if feature == "kill" && p.Disclaims(jobNumbers) {
			asked = withOnlyProbes(p) // or the system's kill, which takes pids too, would pass for a builtin
		}
		has := l.trySpellings(asked, feature)
		if has || !isCoreBuiltin(feature) { // which may yet turn out to be there, and broken
			l.decide(feature, has)
		}
	})
}

// withOnlyProbes returns a copy of a profile under which no other program is on the PATH.
func withOnlyProbes(p *profile.Profile) *profile.Profile {
	narrow := p.Clone()
	narrow.Env = map[string]string{}
	maps.Copy(narrow.Env, p.Env)
	narrow.Env["PATH"] = "{dir}/../bin"
	return narrow
}

// learnOperands finds out how fg is told which job is meant.
func (l *learner) learnOperands() {
	p := l.profile()
	switch {
	case l.trySpellings(p, jobOperands):
		l.decide(jobOperands, true)
	case l.passesAny(without(p, jobNumbers), trials()[jobOperands].scenarios(jobOperands)):
		l.decide(jobOperands, true)
		l.lack(jobNumbers)
	default:
		l.tryWithoutOperands(p)
	}
	l.decide(jobNumbers, l.profile().Has(jobNumbers))
}

// trySpellings reports whether the shell has a feature, in any spelling.
func (l *learner) trySpellings(p *profile.Profile, feature string) bool {
	t := trials()[feature]
	if l.passesAny(p, t.scenarios(feature)) {
		return true
	}
	for _, spelling := range t.Spellings {
		if !spelling.Changes(p, t.scenarios(feature)[0]) || l.ruledOut(p, spelling) {
			continue
		}
		respelled := p.Clone()
		respelled.Spell = append(respelled.Spell, spelling.rule())
		if l.passesAny(respelled, t.scenarios(feature)) {
			l.note(func(f *Findings) { f.Spell = append(f.Spell, spelling) })
			return true
		}
	}
	return false
}

func (l *learner) ruledOut(p *profile.Profile, s Spelling) bool {
	passes := func(steps []scenario.Step) bool { return l.passes(p, conversation(steps)) }
	fails := func(steps []scenario.Step) bool { return !passes(steps) }
	return slices.ContainsFunc(s.OnlyIf, fails) || s.InPlaceOf != "" && l.knows(p, s.InPlaceOf) ||
		slices.ContainsFunc(s.Unless, passes)
}

func (l *learner) passesAny(p *profile.Profile, ways []*scenario.Scenario) bool {
	return slices.ContainsFunc(ways, func(s *scenario.Scenario) bool { return l.passes(p, s) })
}

// tryWithoutOperands takes a shell to lack operands only if its fg works without
// one. Otherwise fg is broken or missing, and that says nothing about operands.
func (l *learner) tryWithoutOperands(p *profile.Profile) {
	works := l.passesAny(p, trials()[defaultJob].scenarios(defaultJob))
	l.decide(defaultJob, works)
	l.decide(jobOperands, !works)
	if works {
		l.lack(jobOperands)
	}
}

// decide records the outcome of a feature's trials.
func (l *learner) decide(feature string, has bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.has[feature] = has
}

// lack takes away a feature, unless the base does so already.
func (l *learner) lack(feature string) {
	if l.Base.Has(feature) {
		l.note(func(f *Findings) { f.Lacks = append(f.Lacks, feature) })
	}
}
