package diagnose

import (
	"slices"
	"strings"
)

func every(stories []*story, fits func(*story) bool) bool {
	return !slices.ContainsFunc(stories, func(s *story) bool { return !fits(s) })
}

// shared returns the narrowest circumstance of each family that all the stories have.
func shared(stories []*story) (found []circumstance) {
	for _, family := range circumstances() {
		at := slices.IndexFunc(family, func(c circumstance) bool {
			return len(stories) >= c.fewest && every(stories, c.fits)
		})
		if at >= 0 {
			found = append(found, family[at])
		}
	}
	return found
}

func rare(all []circumstance) []circumstance {
	return slices.DeleteFunc(slices.Clone(all), func(c circumstance) bool { return c.common })
}

// within limits what a cause explains. One that only a failure or two show, in rare
// circumstances, is not known to be at work in any others, unless their first wrong step shows it.
func within(shown []*story, explains func(*story) bool) func(*story) bool {
	if len(shown) > little {
		return explains
	}
	limits := rare(shared(shown))
	return func(s *story) bool {
		outside := slices.ContainsFunc(limits, func(c circumstance) bool { return !c.fits(s) })
		return explains(s) && (!outside || s.derailed())
	}
}

// contrasts reports whether scenarios passed that use the same parts of job control as the stories
// all do. Otherwise what the stories share says more about the choice of scenarios than about the shell.
func (all *run) contrasts(stories []*story) bool {
	const fewest = 3
	for _, feature := range []string{"background", "suspension", "jobs", "fg", "bg", "kill", "wait"} {
		if every(stories, needing(feature)) && countPasses(all, feature) == 0 {
			return false
		}
	}
	return len(all.passes) >= fewest
}

// qualify adds to a cause the circumstances in which alone it was seen.
func (all *run) qualify(g *group) {
	const mostNamed = 2
	if g.standing == essential || g.lack || !all.contrasts(g.shown) {
		return
	}
	if example := g.example(); g.advice == "" && example.Title != "" && example.Failure != nil && !example.presumed() {
		g.advice = "This is the evidence: it fits no known cause. The example expects: " + example.Title + "."
	}
	title := g.sentence()
	members := slices.Concat(g.shown, g.explained)
	found := shared(members)
	g.extent = "only"
	if len(found) == 0 && len(g.shown) >= 2*much { // a few of the failures that it explains may well lack it
		g.extent = "mostly"
		found = slices.DeleteFunc(shared(g.shown), func(c circumstance) bool {
			return float64(count(members, c.fits)) < most*float64(len(members))
		})
	}
	// One that is common may be a scenario's way of setting the scene, if there is a rarer one.
	if len(rare(found)) > 0 {
		found = rare(found)
	}
	found = slices.DeleteFunc(found, func(c circumstance) bool { return matches("(?i)"+c.said, title) })
	for _, c := range found[:min(mostNamed, len(found))] {
		g.conditions = append(g.conditions, c.phrase)
		if g.advice != "" {
			g.advice = strings.TrimSpace(g.advice + " " + c.advice)
		}
	}
}
