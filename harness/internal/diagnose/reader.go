package diagnose

import (
	"cmp"
	"slices"
)

// reader says what a failure shows about one part of the shell, by comparing what was asked of
// that part with what came of it. The rule that it returns needs no test: it fits the failures
// that are read alike. A reader returns nil for a failure that is about something else.
type reader func(*story) *rule

// finding is what a reader returns.
func finding(id, title, advice string) *rule { return &rule{id: id, title: title, advice: advice} }

// about gives a finding the detail that takes the place of {and} or {or} in its title.
func (r *rule) about(detail string) *rule {
	r.detail = detail
	return r
}

// explaining gives a finding the failures that would follow from it.
func (r *rule) explaining(explains func(*story) bool) *rule {
	r.explains = explains
	return r
}

// readings turns what the readers find in a run into rules: reader by reader, the most frequent first.
func readings(all *run, readers ...reader) (rules []rule) {
	for _, read := range readers {
		type key struct{ id, detail string }
		var found []rule
		readAs, counts := map[string]key{}, map[key]int{}
		for _, s := range all.failures {
			r := read(s.withoutDerailment())
			if r == nil {
				continue
			}
			own := key{r.id, r.detail}
			readAs[s.Scenario] = own
			counts[key{id: r.id}]++
			if r.detail != "" {
				counts[own]++
			}
			if slices.ContainsFunc(found, func(other rule) bool { return own == key{other.id, other.detail} }) {
				continue
			}
			r.read = true
			r.shows = func(s *story) bool { return readAs[s.Scenario] == own }
			found = append(found, *r)
		}
		slices.SortStableFunc(found, func(a, b rule) int {
			return cmp.Or(counts[key{id: b.id}]-counts[key{id: a.id}], cmp.Compare(a.id, b.id),
				counts[key{b.id, b.detail}]-counts[key{a.id, a.detail}])
		})
		// A cause explains other failures only once each of its details has taken its own.
		for i := 1; i < len(found); i++ {
			if found[i].id == found[i-1].id && found[i-1].explains != nil {
				found[i].explains, found[i-1].explains = found[i-1].explains, nil
			}
		}
		rules = append(rules, found...)
	}
	return rules
}

// command returns the latest job that was one of these builtins, and its event. If there was none, both are empty.
func (s *story) command(builtins ...string) (*job, *event) {
	e := s.last(func(e *event) bool { return e.runs(builtins...) != nil })
	return cmp.Or(e.runs(builtins...), &job{}), e
}

// after returns the events that followed one.
func (s *story) after(e *event) []*event { return s.events[slices.Index(s.events, e)+1:] }

// needs reports whether the scenario requires one of these features. For a script, whose lines
// are in no frame, that is all that tells what the shell was doing.
func (s *story) needs(features ...string) bool {
	return slices.ContainsFunc(features, func(feature string) bool { return slices.Contains(s.Requires, feature) })
}

// shellGone reports whether the shell has ended, though the failed check needed it.
func (s *story) shellGone() bool {
	return s.has(shellEnded) && !s.wantsShellGone() && !s.has(wrongExit, ranTooSoon) && !s.wantsParentTerminal() ||
		s.shellIs("running|stopped|there", "gone|ended|zombie")
}

// shellIs tests the state that the failed check wanted of the shell, and the one that it found.
func (s *story) shellIs(want, got string) bool {
	return s.finds(wrongState, func(y symptom) bool {
		return y.subject == shell && matches(want, y.want) && matches(got, y.got)
	})
}

func (s *story) wantsShellGone() bool { return s.has(shellStays) || s.shellIs("ended|gone", "") }

func (s *story) wantsParentTerminal() bool {
	return s.finds(wrongOwner, func(y symptom) bool { return y.subject == "parent" })
}

// wronged returns the first of the shell's descendants whose wanted and found states match, or "".
func (s *story) wronged(want, got string) string {
	for _, y := range s.symptoms {
		if y.kind == wrongState && y.subject != shell && matches(want, y.want) && matches(got, y.got) {
			return y.subject
		}
	}
	return ""
}

// Patterns for wronged.
const (
	isAlive = "running|stopped|there|waiting"
	isOver  = "gone|ended|zombie"
)

// first returns the first symptom of one of these kinds, or an empty one.
func (s *story) first(kinds ...symptomKind) symptom {
	for _, y := range s.symptoms {
		if slices.Contains(kinds, y.kind) {
			return y
		}
	}
	return symptom{}
}

// output returns the first symptom that is about what the shell printed, or an empty one.
func (s *story) output() symptom { return s.first(missingOutput, miscountedLines, unwantedOutput) }

// unresponsive reports whether the shell failed to run the harness's own question.
func (s *story) unresponsive() bool {
	last := s.last(anyEvent)
	return s.has(neverRan) && (last.verb == "alive" || last.verb == "status" || matches(`^say \w ok$`, last.value))
}
