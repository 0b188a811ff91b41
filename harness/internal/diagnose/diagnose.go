// Package diagnose groups a run's failures by root cause. It is a pure function
// of the results, and goes by evidence, never by a scenario's name.
//
// Each failure is read as a story: what was typed, what the kernel showed after
// each step, the lapses from job control on the way, and the symptoms that the
// failed check reported. The catalogue of rules is then tried from the most basic
// cause to the least. A rule takes the stories that show its cause and, only if
// there are some, also those that the cause would explain. Readers, one for each
// part of a shell, describe the failures that no rule takes, and what is left is
// grouped by its evidence alone. Causes that are akin, or downstream of another,
// are then joined, and each is given the circumstances in which it was seen.
package diagnose

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"jobproof/harness/internal/lazy"
	"jobproof/harness/internal/result"
)

// File sets the Cause of each failed result, and the file's Causes. It replaces
// those that the file had.
func File(file *result.File) {
	type column struct{ shell, system string }
	var order []column
	columns := map[column][]*result.Result{}
	for i := range file.Results {
		r := &file.Results[i]
		key := column{r.Shell, r.System}
		if columns[key] == nil {
			order = append(order, key)
		}
		r.Cause = ""
		columns[key] = append(columns[key], r)
	}
	file.Causes = nil
	for _, key := range order {
		var marks *result.Marks
		for _, shell := range file.Shells {
			if shell.Name == key.shell && shell.System == key.system {
				marks = shell.Marks
			}
		}
		file.Causes = append(file.Causes, causesOf(columns[key], marks)...)
	}
}

// run is the evidence on one shell.
type run struct {
	failures []*story // one for each scenario
	passes   []*result.Result
}

// group is a cause with its failures.
type group struct {
	id, title, advice string
	standing          standing
	details           []string
	shown, explained  []*story

	read     bool // a reader found it
	lack     bool // it is something that the shell lacks
	unproven bool // that is only because nothing passed with it, perhaps for another cause

	conditions []string // under which it was seen
	extent     string   // "only" or "mostly" under them
	also       []string // the titles of the causes that have joined it
	bond       part     // what it shares with them
}

func causesOf(results []*result.Result, marks *result.Marks) []result.Cause {
	all := readRun(results)
	if len(all.failures) == 0 {
		return nil
	}
	groups, left := byRules(all)
	lacking, left := byFeature(all, left)
	groups = slices.Concat(groups, lacking, byEvidence(left))
	all.setExtrasAside(groups)
	groups = inOrder(groups)
	groups = inOrder(all.joinKin(groups))
	groups = inOrder(all.joinDownstream(groups))

	var causes []result.Cause
	causeOf := map[string]string{}
	for _, g := range groups {
		g.broaden()
		all.qualify(g)
		members := slices.Concat(g.shown, g.explained)
		for _, s := range members {
			causeOf[s.Scenario] = g.id
		}
		example := g.example()
		causes = append(causes, result.Cause{
			ID: g.id, Shell: example.Shell, System: example.System, Title: g.sentence(), Advice: adviceFor(g, marks),
			Example: example.Scenario, Failures: len(members), Points: cost(members, marks),
		})
	}
	for _, r := range results {
		if r.Status == result.Fail {
			r.Cause = causeOf[r.Scenario]
		}
	}
	return causes
}

func (g *group) example() *story {
	return slices.MinFunc(g.shown, func(a, b *story) int {
		return cmp.Or(cmp.Compare(a.length(), b.length()), cmp.Compare(a.Scenario, b.Scenario))
	})
}

// readRun lets a scenario's first failure stand for its repetitions: only that one keeps its replay.
func readRun(results []*result.Result) *run {
	all, seen := &run{}, map[string]bool{}
	for _, r := range results {
		switch {
		case r.Status == result.Pass || r.Status == result.XPass:
			all.passes = append(all.passes, r)
		case r.Status == result.Fail && !seen[r.Scenario]:
			seen[r.Scenario] = true
			all.failures = append(all.failures, readStory(r))
		}
	}
	return all
}

// take removes the stories that fit, and returns them.
func take(stories *[]*story, fits func(*story) bool) (taken []*story) {
	var kept []*story
	for _, s := range *stories {
		if fits(s) {
			taken = append(taken, s)
		} else {
			kept = append(kept, s)
		}
	}
	*stories = kept
	return taken
}

var agreement = lazy.Regexp(`\{(\w+)\|(\w+)\}`)

// sentence puts the details that were seen in place of the title's {and} or {or},
// and makes a verb such as {does|do} agree with them.
func (g *group) sentence() string {
	verb := "$1"
	if len(g.details) > 1 {
		verb = "$2"
	}
	const longest = 90 // characters of details
	named := g.details
	for len(named) > 2 && len(strings.Join(named, ", ")) > longest {
		named = append(slices.Clone(named[:len(named)-2]), "the like")
	}
	details := strings.NewReplacer("{and}", series(named, "and"), "{or}", series(named, "or"))
	title := details.Replace(agreement().ReplaceAllString(g.title, verb))
	if matches(`^\{\w+\}`, g.title) && matches(`^(a|the) `, title) {
		title = strings.ToUpper(title[:1]) + title[1:]
	}
	if len(g.conditions) > 0 {
		title += conditionsStart + g.extent + " " + strings.Join(g.conditions, ", ") + ")"
	}
	return title
}

const conditionsStart = " (seen "

// BareTitle returns a cause's title without the conditions under which it was seen.
func BareTitle(c result.Cause) string {
	title, _, _ := strings.Cut(c.Title, conditionsStart)
	return title
}

// adviceFor leaves out the sentences about profiles for a student, who cannot change the course's.
func adviceFor(g *group, marks *result.Marks) string {
	advice := g.advice
	if len(g.also) > 0 {
		const mostNamed = 4
		advice += " Its failures also show: " + strings.Join(g.also[:min(mostNamed, len(g.also))], "; ") + "."
	}
	if marks == nil {
		return advice
	}
	aboutProfile := func(sentence string) bool { return strings.Contains(sentence, "profile") }
	return strings.TrimSpace(strings.Join(slices.DeleteFunc(strings.SplitAfter(advice, ". "), aboutProfile), ""))
}

func series(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// cost shares the points that each section lost equally among the scenarios that lost them.
func cost(failures []*story, marks *result.Marks) *float64 {
	if marks == nil || marks.Points == nil {
		return nil
	}
	var points float64
	for _, s := range failures {
		for _, section := range marks.Sections {
			if section.Name == s.Section && section.Points != nil && section.Passed < section.Scenarios {
				points += (section.Possible - *section.Points) / float64(section.Scenarios-section.Passed)
			}
		}
	}
	return new(math.Round(points*100) / 100)
}
