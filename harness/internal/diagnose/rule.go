package diagnose

import (
	"slices"
	"strings"
)

// rule recognises one cause. Rules with the same id make one cause together: the
// first gives its title and advice, and each that fits adds its detail to the title.
type rule struct {
	id, title, advice string
	detail            string
	standing          standing
	// read marks a cause that a reader found. It says less than a rule, and so is no reason to doubt one.
	read bool

	// given, if set, is what the whole run must show for the rule to apply.
	given func(*run) bool
	// shows reports whether a failure is by itself evidence of the cause.
	shows func(*story) bool
	// explains, if set, reports whether a failure would follow from the cause. It
	// is asked only once another failure has shown that the shell has it.
	explains func(*story) bool
}

// with returns the rule for one detail of a cause.
func (r rule) with(detail string, shows, explains func(*story) bool) rule {
	r.detail, r.shows, r.explains = detail, shows, explains
	return r
}

// catalogue lists the known causes, the most basic first. A cause must come
// before those that its consequences look like.
func catalogue(all *run) []rule {
	return slices.Concat(
		basicRules(), missingRules(), groupRules(), beliefRules(), handoverRules(),
		inheritedSignalRules(), shellSignalRules(), deathRules(), readings(all, readCrash, readRepeatedTrap),
		stopRules(), reapingRules(), hangRules(), takebackRules(), waitingRules(), keyRules(), resumeRules(all),
		killRules(), zombieRules(),
		descriptorRules(), redirectionRules(), modeRules(), stateWordRules(), tableRules(), noticeRules(),
		statusRules(), builtinRules(),
		readings(all,
			readInterference, readDeadKeys, readLastPID, readStatus, readOperands, readTraps, readWait,
			readHangup, readLeaving, readKill, readInheritance, readListing, readNotice, readPlacement,
			readSubshell, readModes, readError, readDisturbance, readRest),
	)
}

// lapsed fits the stories with a lapse of this kind and, if any are named, one of these details.
func lapsed(kind lapseKind, details ...string) func(*story) bool {
	return func(s *story) bool { return s.lapsed(kind, details...) }
}

// byRules groups the failures that fit a known cause.
//
// One mistake can make a story or two look like another. So a cause with little
// evidence is dropped if, without it, all that evidence goes to a single less
// basic cause that has much more.
func byRules(all *run) (groups []*group, left []*story) {
	rules := slices.DeleteFunc(catalogue(all), func(r rule) bool { return r.given != nil && !r.given(all) })
	rank := func(id string) int { return slices.IndexFunc(rules, func(r rule) bool { return r.id == id }) }
	stories := all.failures
	groups, left = apply(rules, stories)
	for _, first := range slices.Clone(groups) {
		// It may have gained evidence from a cause that has been dropped since.
		at := slices.IndexFunc(groups, func(g *group) bool { return g.id == first.id })
		if at < 0 || at == len(groups)-1 || len(groups[at].shown) > little {
			continue
		}
		doubted := groups[at]
		otherRules := slices.DeleteFunc(slices.Clone(rules), func(r rule) bool { return r.id == doubted.id })
		reread := slices.Clone(stories)
		var evidence []*story
		for i, s := range reread {
			if slices.Contains(doubted.shown, s) {
				reread[i] = s.withoutDerailment()
				evidence = append(evidence, reread[i])
			}
		}
		otherGroups, otherLeft := apply(otherRules, reread)
		absorbs := func(g *group) bool {
			return rank(g.id) > rank(doubted.id) && !g.read &&
				len(g.shown) >= much*len(evidence) &&
				!slices.ContainsFunc(evidence, func(s *story) bool {
					return !slices.Contains(g.shown, s) && !slices.Contains(g.explained, s)
				})
		}
		if len(evidence) > 0 && slices.ContainsFunc(otherGroups, absorbs) {
			rules, stories, groups, left = otherRules, reread, otherGroups, otherLeft
		}
	}
	return groups, left
}

// apply gives each story to the first rule that fits it.
func apply(rules []rule, stories []*story) (groups []*group, left []*story) {
	left = stories
	for _, r := range rules {
		shown := take(&left, r.shows)
		i := slices.IndexFunc(groups, func(g *group) bool { return g.id == r.id })
		// One story may show several details of a cause.
		if len(shown) == 0 && (i < 0 || !slices.ContainsFunc(groups[i].shown, r.shows)) {
			continue
		}
		if i < 0 {
			i = len(groups)
			groups = append(groups, &group{
				id: r.id, title: r.title, advice: r.advice, standing: r.standing,
				read: r.read, lack: strings.HasPrefix(r.id, "lacks-"),
			})
		}
		g := groups[i]
		g.shown = append(g.shown, shown...)
		if !slices.Contains(g.details, r.detail) {
			g.details = append(g.details, r.detail)
		}
		if r.explains != nil {
			g.explained = append(g.explained, take(&left, within(g.shown, r.explains))...)
		}
	}
	return groups, left
}
