package diagnose

import (
	"slices"
	"strings"
)

// part is a part of a shell, with a test for the failures that are about it.
type part struct {
	fits func(*story) bool
	// title and advice, if set, stand for the part as a whole, where it goes wrong in several ways.
	title, advice string
}

func parts() (all []part) {
	about := func(kinds ...symptomKind) func(*story) bool { return func(s *story) bool { return s.has(kinds...) } }
	for _, fits := range []func(*story) bool{
		typing(`\$!`), typing(`^\w+ %[a-z?]`), (*story).hungUp, (*story).leaving, (*story).concernsCurrentJob,
		func(s *story) bool { return s.ran("kill") || s.scripted() && s.needs("kill") },
		func(s *story) bool { return s.uses("wait") || s.scripted() && s.needs("wait") },
		func(s *story) bool { return s.ran("trap") || s.needs("traps") },
		func(s *story) bool { return s.has(wrongMode) || s.typed("modes=") || s.lapsed(keyMissed) },
		func(s *story) bool { return s.reports(missingOutput, wantsEnd, "") },
		func(s *story) bool { return s.lister() == "" && matches("reported as|by-sig", s.output().want) },
		func(s *story) bool { return s.lister() != "" && s.output().kind != "" },
		func(s *story) bool { return s.disturbance().during == readingLine },
		func(s *story) bool { return s.shellGone() && strings.HasPrefix(s.shellEnd(), "exited") },
		func(s *story) bool {
			return s.needs("notify") || s.typed(`^set [-+](b|o notify)`) || s.did(reportsUnasked)
		},
		needing("read"), misstatesStatus, unreaped,
		about(wrongFDs, leakedFDs), about(wrongIgnored, deafJob), about(wrongBlocked, deafJob),
	} {
		all = append(all, part{fits: fits})
	}
	for _, name := range []string{"^C", "^Z", `^\`, aResize, "SIGTERM", aTrappedSignal, aChildsChange} {
		all = append(all, part{
			fits:   func(s *story) bool { return s.disturbance().what == name || s.pressed(name) && s.has(ranTooSoon) },
			title:  "The shell itself does not act on " + name + " as it should, in several situations",
			advice: "Look at the shell's handler for that signal, and at the code that acts on what the handler notes.",
		})
	}
	return all
}

// Shares of a run's failures.
const many, most = 0.4, 0.8

// bond returns what the failures that show two causes have in common, if few scenarios have
// it and so large a share of the run's failures do: a part of the shell, a feature or a circumstance.
func (all *run) bond(g, lesser *group, share float64) (_ part, found bool) {
	both := slices.Concat(g.shown, lesser.shown)
	binds := func(fits func(*story) bool, share float64) bool {
		return every(both, fits) && float64(countFailures(all, fits)) >= share*float64(len(all.failures))
	}
	for _, p := range slices.Backward(parts()) {
		if binds(p.fits, share) {
			return p, true
		}
	}
	for _, feature := range both[0].Requires {
		if all.isRare(feature) && binds(needing(feature), max(share, most)) {
			return part{}, true
		}
	}
	for _, c := range slices.Concat(circumstances()...) {
		if len(both) < c.fewest {
			continue
		}
		slight := (!lesser.diagnosed() || len(both) <= little) && len(all.failures) > little
		if !c.common && binds(c.fits, share) || slight && binds(c.fits, most) {
			return part{}, true
		}
	}
	return part{}, false
}

// isRare reports whether so few scenarios need a feature that it stands for a small part of the shell.
func (all *run) isRare(feature string) bool {
	const oneIn = 15
	needed := countPasses(all, feature) + countFailures(all, needing(feature))
	return oneIn*needed <= len(all.passes)+len(all.failures)
}

// diagnosed reports whether a cause names a mistake in the code, and not only a wrong behaviour.
func (g *group) diagnosed() bool { return g.advice != "" && !g.read && !g.lack }

// joinKin makes one cause of those that are about the same thing. One mistake often shows in several
// ways, and two in the same small part of a shell are less likely. The host still says what the other showed.
func (all *run) joinKin(groups []*group) []*group {
	for _, lesser := range slices.Backward(slices.Clone(groups)) {
		share := many
		if len(lesser.shown) > little && lesser.advice != "" {
			share = most
		}
		if lesser.standing == essential || lesser.lack && !lesser.unproven {
			continue
		}
		hosts := slices.Clone(groups)
		slices.SortStableFunc(hosts, func(a, b *group) int { return b.size() - a.size() })
		for _, g := range hosts {
			outranks := lesser.advice == "" || lesser.lack || len(g.shown) > len(lesser.shown) ||
				len(g.shown) == len(lesser.shown) && slices.Index(groups, g) < slices.Index(groups, lesser)
			twoMistakes := share == most && g.diagnosed() && lesser.diagnosed()
			if g == lesser || g.advice == "" || g.lack || !outranks || twoMistakes {
				continue
			}
			if bond, found := all.bond(g, lesser, share); found {
				g.bond = bond
				if lesser.advice != "" && !lesser.lack {
					g.also = slices.Concat(g.also, []string{lesser.sentence()}, lesser.also)
				}
				groups = join(groups, g, lesser)
				break
			}
		}
	}
	return groups
}

func join(groups []*group, host, lesser *group) []*group {
	host.explained = slices.Concat(host.explained, lesser.shown, lesser.explained)
	return slices.DeleteFunc(groups, func(g *group) bool { return g == lesser })
}

// broaden gives a cause the words for a whole part of the shell, if several have joined it over that part.
func (g *group) broaden() {
	if g.bond.title == "" || len(g.also) < much {
		return
	}
	g.also = slices.Insert(g.also, 0, g.sentence())
	g.title, g.advice = g.bond.title, g.bond.advice
}
