package learn

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
)

// evidence is a scenario that only a shell with some feature passes.
type evidence struct {
	scenario *scenario.Scenario
	others   []string // the other features of a shell that it needs
}

// inquiry is the search for one feature.
type inquiry struct {
	feature string
	left    []evidence // the best first
	tries   int
	spare   int // tries after the first, which may fail for another reason
}

// learnFeatures decides on every feature. It goes in rounds, since a scenario is
// evidence only once the shell is known to have the rest of what it needs.
func (l *learner) learnFeatures(open []*inquiry) {
	l.learnDesign()
	var untried []string
	for len(open) > 0 && l.ctx.Err() == nil {
		untried = append(untried, l.closeHopeless(&open)...)
		t := l.target(l.lenient())
		each(l.ready(open), func(q *inquiry) { l.try(t, q) })
	}
	l.conclude(untried)
}

// inquiries returns one for each feature, with its evidence.
func inquiries() []*inquiry {
	suite, err := scenario.Load(nil, nil)
	if err != nil {
		panic(err) // the suite is part of the program
	}
	catalogue := profile.Features()
	suite = slices.DeleteFunc(suite, func(s *scenario.Scenario) bool { return s.Races() || run.MachineLacks(s) != "" })
	slices.SortStableFunc(suite, func(a, b *scenario.Scenario) int {
		return cmp.Or(cmp.Compare(len(a.Requires), len(b.Requires)), cmp.Compare(a.Length(), b.Length()))
	})
	required, optional := map[string][]evidence{}, map[string][]evidence{}
	for _, s := range suite {
		needs := s.Needs()
		for _, feature := range needs {
			required[feature] = append(required[feature], newEvidence(s, needs, feature))
		}
		for _, step := range s.All() {
			for _, feature := range step.When {
				with := *s
				with.Requires = slices.Concat(s.Requires, step.When, step.Needs())
				optional[feature] = append(optional[feature], newEvidence(&with, slices.Concat(needs, with.Requires), feature))
			}
		}
	}
	usual, course := builtIn(profile.Generic), builtIn(smallShells)
	var all []*inquiry
	for _, feature := range slices.Concat(slices.Sorted(maps.Keys(catalogue.Shell)),
		slices.Sorted(maps.Keys(catalogue.Assumed))) {
		q := &inquiry{feature: feature, left: slices.Concat(required[feature], optional[feature]), spare: 1}
		t := trials()[feature]
		switch {
		case t.ByHand:
			q.left = nil
		case t.Type != nil || t.Steps != nil:
			q.left = nil
			for _, s := range t.scenarios(feature) {
				q.left = append(q.left, evidence{scenario: s})
			}
		case t.Scenario != "":
			q.left = slices.DeleteFunc(q.left, func(e evidence) bool { return e.scenario.ID != t.Scenario })
		}
		if t.Or == nil && !usual.Has(feature) && !course.Has(feature) { // an extension, which most shells lack
			q.spare = 0
		}
		for i := range q.left {
			q.left[i].others = slices.Concat(q.left[i].others, t.Requires)
		}
		all = append(all, q)
	}
	return all
}

func newEvidence(s *scenario.Scenario, needs []string, feature string) evidence {
	others := slices.DeleteFunc(slices.Clone(needs), func(other string) bool {
		return other == feature || isOfSystem(other)
	})
	return evidence{scenario: s, others: others}
}

// closeHopeless drops the inquiries that are decided or have no evidence left.
// It returns the features that it gave up on without a try.
func (l *learner) closeHopeless(open *[]*inquiry) (untried []string) {
	p := l.profile()
	absent := func(feature string) bool {
		has, decided := l.has[feature]
		return decided && !has && !slices.Contains(p.Features, feature)
	}
	for before := -1; before != len(*open); {
		before = len(*open)
		*open = slices.DeleteFunc(*open, func(q *inquiry) bool {
			if _, decided := l.has[q.feature]; decided {
				return true
			}
			q.left = slices.DeleteFunc(q.left, func(e evidence) bool {
				return slices.ContainsFunc(e.others, absent) ||
					slices.ContainsFunc(e.scenario.Requires, func(needed string) bool {
						return needed == terminalOwner && p.Disclaims(needed)
					})
			})
			if len(q.left) > 0 && q.tries <= q.spare {
				return false
			}
			l.has[q.feature] = false
			if q.tries == 0 {
				untried = append(untried, q.feature)
			}
			return true
		})
	}
	return untried
}

// ready returns the inquiries whose best evidence needs nothing that is undecided.
// If there are none, some features need each other, and are tried together.
func (l *learner) ready(open []*inquiry) []*inquiry {
	undecided := func(feature string) bool {
		_, decided := l.has[feature]
		return !decided
	}
	ready := slices.DeleteFunc(slices.Clone(open), func(q *inquiry) bool {
		return slices.ContainsFunc(q.left[0].others, undecided)
	})
	if len(ready) == 0 {
		return open
	}
	return ready
}

// lenient returns a profile that asks for nothing in passing but what the shell has shown.
func (l *learner) lenient() *profile.Profile {
	p := l.profile()
	p.Features = nil
	for feature, has := range l.has {
		if has {
			p.Features = append(p.Features, feature)
		}
	}
	p.Lacks = append(p.Lacks, slices.Collect(maps.Keys(profile.Features().Assumed))...)
	return p
}

func (l *learner) try(t *run.Target, q *inquiry) {
	next := q.left[0]
	q.left = q.left[1:]
	q.tries++
	if l.passesAs(t, next.scenario) || l.isBrokenBuiltin(t.Profile, q.feature) {
		l.decide(q.feature, true)
	}
}

// conclude turns the decisions into findings. An assumed feature that could not be
// tried stays: all its scenarios need something else that the shell lacks.
func (l *learner) conclude(untried []string) {
	p := l.profile()
	for feature, has := range l.has {
		assumed := profile.Features().Assumed[feature] != ""
		switch {
		case has || slices.Contains(untried, feature) || p.Disclaims(feature) &&
			!slices.Contains(l.found.Lacks, feature):
		case assumed && p.Has(feature):
			l.found.Lacks = append(l.found.Lacks, feature)
			fallthrough
		default:
			l.found.Absent = append(l.found.Absent, feature)
		}
	}
	p = l.profile() // what it now lacks may bring with it the lack of something that it has
	for feature, has := range l.has {
		if has && !p.Has(feature) {
			l.found.Features = append(l.found.Features, feature)
		}
	}
	if l.unworkable != nil {
		slices.Sort(l.unworkable)
		l.found.Unknown = append(l.found.Unknown, "how to use "+strings.Join(l.unworkable, " and ")+
			": the shell knows the name, but nothing that was tried had the effect")
	}
}
