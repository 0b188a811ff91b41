package diagnose

import "slices"

// ingredients lists tests for the things that scenarios do to jobs.
func ingredients() []func(*story) bool {
	ran := func(builtin string) func(*story) bool {
		return func(s *story) bool { return s.ran(builtin) || s.scripted() && s.needs(builtin) }
	}
	return []func(*story) bool{
		ran("fg"), ran("bg"), ran("kill"), ran("wait"), ran("trap"), ran("exit"), (*story).continuedJob,
		(*story).interrupted, (*story).runsScript, typing("modes="), typing(`^\(|\$\(|&&`),
		func(s *story) bool { return s.sawStop() || s.pressed("^Z") },
		func(s *story) bool { return s.startedJob(isPipeline) },
		func(s *story) bool { return s.startedJob(inBackground) || s.scripted() && s.needs("background") },
	}
}

// joinDownstream gives a cause that upsets much the failures that only a symptom describes, if their
// scenarios do all that it takes to bring that cause about. They met it before they could show anything else.
func (all *run) joinDownstream(groups []*group) []*group {
	const wide = 10 // failures
	for _, host := range slices.Clone(groups) {
		dominant := host.size() >= wide || 2*host.size() > len(all.failures)
		if !slices.Contains(groups, host) || host.lack || !dominant || !every(host.shown, (*story).dynamic) {
			continue
		}
		needed := slices.DeleteFunc(ingredients(), func(has func(*story) bool) bool { return !every(host.shown, has) })
		meets := func(s *story) bool {
			return s.dynamic() && !slices.ContainsFunc(needed, func(has func(*story) bool) bool { return !has(s) })
		}
		// A reader's finding stands unless the cause is hard to escape.
		pervasive := host.size() >= wide && much*host.size() >= all.escaped(host)
		for _, g := range slices.Clone(groups) {
			vague := (g.advice == "" || g.unproven) && (host.advice != "" || g.size() < host.size())
			slight := g.read && pervasive && much*g.size() <= host.size()
			if g != host && (vague || slight) && every(g.shown, meets) {
				groups = join(groups, host, g)
			}
		}
	}
	return groups
}

// escaped counts the scenarios that passed, though they need every feature that a cause's failures all need.
func (all *run) escaped(g *group) (n int) {
	common := slices.DeleteFunc(slices.Clone(g.shown[0].Requires), func(feature string) bool {
		return !every(g.shown, needing(feature))
	})
	for _, r := range all.passes {
		if !slices.ContainsFunc(common, func(feature string) bool { return !slices.Contains(r.Requires, feature) }) {
			n++
		}
	}
	return n
}
