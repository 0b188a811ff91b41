package diagnose

import (
	"slices"
	"strings"

	"jobproof/harness/internal/result"
)

func always(*story) bool { return true }

// nothingRan reports whether no scenario passed, and none got a program started.
func nothingRan(all *run) bool {
	return len(all.passes) == 0 && !slices.ContainsFunc(all.failures, func(s *story) bool {
		return s.did(func(e *event) bool {
			return len(e.started()) > 0 || slices.ContainsFunc(e.after.Screen, probeSpeech().MatchString)
		})
	})
}

// noCommandRan reports whether no probe ran that was typed by its bare name. It allows for
// programs that are given by their paths, and for the passes of scenarios that run no command.
func noCommandRan(all *run) bool {
	ranByName := func(s *story) bool {
		return !s.typed(`\{bin\}|/`) && s.did(func(e *event) bool {
			isStage := func(p result.Process) bool { return len(s.jobOf(p.Name).stages) > 0 }
			return slices.ContainsFunc(e.started(), isStage) || e.probeSpoke()
		})
	}
	return !slices.ContainsFunc(all.failures, ranByName) && len(all.passes) < len(all.failures)/4+1
}

// firstCommandFails fits a story whose first line was a plain command, which did not run.
func firstCommandFails(s *story) bool {
	return s.has(neverRan) && len(s.events) > 0 && matches(`^\w+ \w[\w =]*$`, s.events[0].value) &&
		len(s.events[0].jobs) == 1 && isProbe(s.events[0].jobs[0].commands[0][0])
}

func lacksJobControl(all *run) bool {
	return slices.ContainsFunc(all.failures, func(s *story) bool {
		return s.lapsed(notFound, "fg", "bg", "jobs") || s.lapsed(inShellGroup) && s.lapsed(shellStopped, "TSTP")
	}) && !slices.ContainsFunc(all.failures, func(s *story) bool {
		return s.did(func(e *event) bool { return e.after.find(e.after.Terminal).Parent == shell })
	})
}

// usesJobControl fits what cannot work without groups, stops and a table of jobs.
func usesJobControl(s *story) bool {
	return s.has(wrongGroup, wrongOwner) || s.lapsed(inShellGroup) && actsOnJobs(s) ||
		s.ran("fg", "bg", "jobs", "stop", "disown", "suspend") ||
		s.typed(`%|set [-+][mb]|\$-`) || s.pressed("^Z", "^C", `^\`, "^X") || s.sawStop() ||
		s.sent("INT|QUIT|TSTP|TTIN|TTOU") || s.reports(missingOutput, "job |reported as|message", "") ||
		s.end.find(shell).State == stopped || slices.Contains(s.left(running), shell) || s.nested()
}

func basicRules() []rule {
	rules := []rule{{
		id: "no-start", title: "The shell ends before it takes a command",
		advice: "Run it by hand in a terminal, and read what it prints. If it needs arguments, give them in a profile.",
		given:  nothingRan,
		shows:  (*story).endedAtStart, explains: always,
	}, {
		id: "no-path-search", title: "The shell does not find programs on the PATH",
		advice: "Start programs with execvp, and pass the environment on. If the shell is meant to take full " +
			"paths only, " +
			"say so in its profile.",
		given:    noCommandRan,
		shows:    func(s *story) bool { return firstCommandFails(s) && s.events[0].answered(saysNotFound) },
		explains: always,
	}, {
		id: "runs-nothing", title: "The shell does not run the commands that are typed",
		advice: "Read a line from the terminal, fork, and call execvp in the child. Nothing else can be tested " +
			"until then.",
		given: noCommandRan, shows: firstCommandFails, explains: always,
	}, {
		id: "no-job-control", title: "The shell has no job control",
		advice: "Begin with process groups: call setpgid for each job, give a foreground job the terminal with " +
			"tcsetpgrp, " +
			"and take it back afterwards. Then wait with WUNTRACED, keep a table of jobs, and add jobs, fg and bg.",
		given: lacksJobControl,
		shows: func(s *story) bool {
			return s.lapsed(inShellGroup) && (s.has(wrongGroup) || s.lapsed(shellStopped, "TSTP")) && !s.lapsed(misread)
		},
		explains: usesJobControl,
	}}
	for i := range rules {
		rules[i].standing = essential
	}
	return rules
}

func (s *story) endedAtStart() bool {
	return s.has(shellEnded) && s.Failure != nil && len(s.Failure.Frames) > 0 && s.start.Step == 0 &&
		s.start.find(shell).State != running
}

// standingOfLack places a feature, builtin or piece of syntax that is missing.
func standingOfLack(name string) standing {
	if slices.Contains([]string{"background", "pipelines", "job-groups", "suspension", "jobs", "fg", "bg"}, name) {
		return essential
	}
	return extra
}

func missingRules() (rules []rule) {
	const advice = "Add it. If it is left out on purpose, list it under `lacks` in the shell's profile, and its " +
		"scenarios are skipped."
	for _, c := range constructs() {
		rules = append(rules, rule{
			id: "lacks-" + c.id, title: "The shell does not understand " + c.name, advice: advice,
			standing: standingOfLack(c.id),
			given:    func(all *run) bool { return countPasses(all, c.id) == 0 },
			shows:    lapsed(misread, c.id),
			explains: func(s *story) bool {
				return s.did(func(e *event) bool { return len(e.jobs) > 0 && matches(c.pattern, e.value) })
			},
		})
	}
	for _, name := range builtins() {
		rules = append(rules, rule{
			id: "lacks-" + strings.Replace(name, ".", "dot", 1), title: "The shell has no `" + name + "` builtin",
			advice: advice, standing: standingOfLack(name),
			// A builtin that exists may complain in the same words, but not most of the time.
			given: func(all *run) bool {
				tried := countFailures(all, func(s *story) bool { return s.ran(name) && !s.derailed() })
				return countFailures(all, lapsed(notFound, name)) > tried
			},
			shows: lapsed(notFound, name), explains: func(s *story) bool { return s.uses(name) },
		})
	}
	return append(rules, rule{
		id: "lacks-status", title: "The shell does not expand `$?`", advice: advice, standing: extra,
		shows: func(s *story) bool { return s.reports(wrongStatus, "", `^(\$\?)?$`) },
		explains: func(s *story) bool {
			return s.has(wrongStatus) || s.typed(`\$\?`) || s.has(neverRan) && s.last(anyEvent).verb == "status"
		},
	}, rule{
		id: "lacks-last-pid", title: "The shell does not expand `$!`", advice: advice, standing: extra,
		shows:    func(s *story) bool { return s.reports(wrongSpeech, "", `"\$!"`) },
		explains: func(s *story) bool { return s.typed(`\$!`) },
	})
}

func anyEvent(*event) bool { return true }

// uses reports whether a builtin was typed anywhere, in a pipeline too.
func (s *story) uses(builtin string) bool {
	return slices.ContainsFunc(s.jobs, func(j *job) bool {
		return slices.ContainsFunc(j.commands, func(words []string) bool { return words[0] == builtin })
	})
}
