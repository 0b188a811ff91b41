package diagnose

import (
	"cmp"
	"maps"
	"slices"
)

// byFeature groups the failures that need a feature with which nothing passed.
func byFeature(all *run, left []*story) (groups []*group, rest []*story) {
	const fewest = 2 // one failure says nothing about a feature
	for {
		counts := map[string]int{}
		for _, s := range left {
			for _, feature := range s.Requires {
				if !s.gotPast(feature) {
					counts[feature]++
				}
			}
		}
		// If most of its failures have other causes, the feature has had no chance to pass.
		maps.DeleteFunc(counts, func(feature string, n int) bool {
			needs := func(s *story) bool { return slices.Contains(s.Requires, feature) }
			return countPasses(all, feature) > 0 || 2*n < countFailures(all, needs)
		})
		if len(counts) == 0 || len(all.passes) == 0 {
			return groups, left
		}
		feature := slices.MaxFunc(slices.Sorted(maps.Keys(counts)), func(a, b string) int {
			return counts[a] - counts[b]
		})
		if counts[feature] < fewest {
			return groups, left
		}
		groups = append(groups, &group{
			id: "feature-" + feature, title: "No scenario passes that needs the feature `" + feature + "`",
			advice: "Add it or mend it. If the shell is not meant to have it, list it under `lacks` in the " +
				"shell's profile.",
			standing: standingOfLack(feature), lack: true, unproven: true,
			shown: take(&left, func(s *story) bool {
				return slices.Contains(s.Requires, feature) && !s.gotPast(feature)
			}),
		})
	}
}

// gotPast reports whether the feature is syntax with which the shell started a job, and the failure
// came only after a builtin. Then the syntax merely set the scene, however few scenarios have used it.
func (s *story) gotPast(feature string) bool {
	at := slices.IndexFunc(constructs(), func(c construct) bool { return c.id == feature })
	if at < 0 || !s.open() {
		return false
	}
	uses := func(e *event) bool { return len(e.jobs) > 0 && matches(constructs()[at].pattern, e.value) }
	last := s.lastAct()
	return last.runs(builtins()...) != nil && !uses(last) &&
		s.did(func(e *event) bool { return uses(e) && len(e.started()) > 0 })
}

// byEvidence groups failures by what was done and what went wrong, the largest group first.
func byEvidence(left []*story) (groups []*group) {
	for _, s := range left {
		title := "After " + s.occasion() + ", " + string(s.mainSymptom())
		if s.Failure == nil {
			title = "Failures with no record of what went wrong"
		}
		id := "seen-" + slug(title)
		i := slices.IndexFunc(groups, func(g *group) bool { return g.id == id })
		if i < 0 {
			i = len(groups)
			groups = append(groups, &group{id: id, title: title, standing: stray})
		}
		groups[i].shown = append(groups[i].shown, s)
		if groups[i].size() > little {
			groups[i].standing = pattern
		}
	}
	slices.SortStableFunc(groups, func(a, b *group) int { return cmp.Compare(len(b.shown), len(a.shown)) })
	return groups
}

func (s *story) mainSymptom() symptomKind {
	switch {
	case s.lapsed(shellDied):
		return shellEnded
	case s.lapsed(shellStopped):
		return "the shell is stopped"
	case len(s.symptoms) == 0:
		return otherSymptom
	}
	return s.symptoms[0].kind
}

// occasion names the last thing done that could have brought the failure about.
func (s *story) occasion() string {
	e := s.last(func(e *event) bool {
		checksLife := len(e.jobs) == 1 && matches(`^say \w+ \w+$`, e.value)
		return acts(e) && !checksLife
	})
	if s.lapsed(shellDied) {
		e = s.fatalEvent()
	}
	return occasionOf(e)
}

func occasionOf(e *event) string {
	switch j := e.runs(builtins()...); {
	case j != nil:
		return "`" + j.builtin() + "`"
	case e.verb == "key" && matches(`^\^.$`, e.value):
		return e.value
	case e.verb == "key", e.verb == "send":
		return "typing"
	case e.signalsShell():
		return "SIG" + e.signal() + " to the shell"
	case e.verb == "signal":
		return "a signal to a job"
	case releases(e):
		return "a job ends"
	case e.verb == "tell":
		return "a job acts"
	case e.verb == "hangup", e.verb == "resize":
		return "a " + e.verb
	case e.verb == "":
		return "the start"
	case slices.ContainsFunc(e.jobs, inBackground):
		return "starting a background job"
	case slices.ContainsFunc(e.jobs, isPipeline):
		return "starting a pipeline"
	}
	return "a command"
}
