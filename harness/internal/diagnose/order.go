package diagnose

import (
	"cmp"
	"slices"
)

// standing is a cause's broad place in the order.
type standing int

const (
	essential standing = iota - 1 // little else can be judged without it
	mistake                       // a known one
	pattern                       // evidence that several failures share
	extra                         // a missing feature that job control can do without
	stray                         // the evidence of a failure or two
)

// Amounts of evidence.
const (
	little = 2 // failures
	much   = 3 // times as many as another cause has
)

func (g *group) size() int { return len(g.shown) + len(g.explained) }

// setExtrasAside takes a reader's finding for one more missing extra, if the shell is known to lack
// some and the failures all need a feature with which nothing passed.
func (all *run) setExtrasAside(groups []*group) {
	if !slices.ContainsFunc(groups, func(g *group) bool { return g.lack && !g.unproven }) {
		return
	}
	for _, g := range groups {
		absent := func(feature string) bool {
			return every(g.shown, needing(feature)) && countPasses(all, feature) == 0
		}
		if g.read && slices.ContainsFunc(g.shown[0].Requires, absent) {
			g.standing = extra
		}
	}
}

// inOrder sorts causes, which come in the catalogue's order, for the reader.
//
// What a shell does wrong comes before the extras that it lacks: a small shell that is held to
// all of POSIX lacks dozens. And a mistake that upsets few scenarios is in a corner, however basic
// its kind, so one that upsets many more goes ahead of it. Evidence alone needs more still.
func inOrder(groups []*group) []*group {
	slices.SortStableFunc(groups, func(a, b *group) int { return cmp.Compare(a.standing, b.standing) })
	outweighs := func(g, other *group) bool {
		if g.standing == pattern {
			return other.standing == mistake && g.size() >= much*much*other.size()
		}
		return g.standing == mistake && other.standing == mistake && g.size() >= much*other.size()
	}
	for i := range groups {
		for j := i; j > 0 && outweighs(groups[j], groups[j-1]); j-- {
			groups[j], groups[j-1] = groups[j-1], groups[j]
		}
	}
	return groups
}
