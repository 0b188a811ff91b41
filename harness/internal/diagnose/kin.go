package diagnose

import "slices"

// parts lists tests for the parts of a shell that a failure may be about.
func parts() []func(*story) bool {
	ran := func(builtins ...string) func(*story) bool { return func(s *story) bool { return s.ran(builtins...) } }
	about := func(kinds ...symptomKind) func(*story) bool { return func(s *story) bool { return s.has(kinds...) } }
	return []func(*story) bool{
		ran("kill"), typing(`\$!`), (*story).hungUp, (*story).leaving, (*story).concernsCurrentJob, misstatesStatus,
		func(s *story) bool { return s.uses("wait") || s.scripted() && s.needs("wait") },
		func(s *story) bool { return s.ran("trap") || s.needs("traps") },
		func(s *story) bool { return s.needs("read") },
		func(s *story) bool { return s.has(wrongMode) || s.typed("modes=") },
		func(s *story) bool { return s.reports(missingOutput, wantsEnd, "") },
		func(s *story) bool {
			return s.lister() == "" && matches("reported as|by-sig", s.first(outputKinds()...).want)
		},
		func(s *story) bool { return s.lister() != "" && s.has(outputKinds()...) },
		func(s *story) bool { return s.typed(`^\w+ %[a-z?]`) },
		about(wrongFDs, leakedFDs), about(wrongIgnored, deafJob), about(wrongBlocked, deafJob), unreaped,
	}
}

// signalParts lists tests for the failures that came after the shell itself had got a signal or a key.
func signalParts() (tests []func(*story) bool) {
	for _, name := range []string{"^C", "^Z", `^\`, aResize, "SIGTERM", aTrappedSignal, aChildsChange} {
		tests = append(tests, func(s *story) bool { return s.disturbance().what == name })
	}
	return append(tests, func(s *story) bool { return s.disturbance().during == readingLine })
}

// akin reports whether the failures that show two causes have something in common that few scenarios have, but
// many of the run's failures: a part of the shell, or a circumstance. Of a common one it asks more.
func (all *run) akin(g, lesser *group) bool {
	both := slices.Concat(g.shown, lesser.shown)
	binds := func(fits func(*story) bool, share float64) bool {
		return every(both, fits) && float64(countFailures(all, fits)) >= share*float64(len(all.failures))
	}
	const many, most = 0.4, 0.8
	if slices.ContainsFunc(slices.Concat(parts(), signalParts()), func(fits func(*story) bool) bool {
		return binds(fits, many)
	}) {
		return true
	}
	return slices.ContainsFunc(slices.Concat(circumstances()...), func(c circumstance) bool {
		if c.common {
			return (lesser.read || lesser.advice == "") && binds(c.fits, most)
		}
		return binds(c.fits, many)
	})
}

// joinKin gives a cause with little evidence to one that is akin, and has at least as much. One
// mistake often shows in several ways, and two in the same small part of a shell are less likely.
// The joined cause still says what the lesser one showed.
func (all *run) joinKin(groups []*group) []*group {
	for i := len(groups) - 1; i >= 0; i-- {
		lesser := groups[i]
		if len(lesser.shown) > little && lesser.advice != "" || lesser.standing == essential || lesser.lack {
			continue
		}
		var host *group
		for j, g := range groups {
			outranks := len(g.shown) > len(lesser.shown) || len(g.shown) == len(lesser.shown) && j < i ||
				lesser.advice == ""
			if j != i && g.advice != "" && !g.lack && outranks && (host == nil || g.size() > host.size()) &&
				all.akin(g, lesser) {
				host = g
			}
		}
		if host == nil {
			continue
		}
		host.explained = slices.Concat(host.explained, lesser.shown, lesser.explained)
		if lesser.advice != "" {
			host.also = slices.Concat(host.also, []string{lesser.sentence()}, lesser.also)
		}
		groups = slices.Delete(groups, i, i+1)
	}
	return groups
}

func outputKinds() []symptomKind {
	return []symptomKind{missingOutput, miscountedLines, unwantedOutput}
}
