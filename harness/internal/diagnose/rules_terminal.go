package diagnose

import "slices"

// wantsTerminal reports whether the failed check wanted a job to have the terminal.
func (s *story) wantsTerminal() bool {
	return s.finds(wrongOwner, func(y symptom) bool { return y.subject != shell && y.subject != "parent" })
}

func (s *story) wantsShellTerminal() bool {
	return s.finds(wrongOwner, func(y symptom) bool { return y.subject == shell })
}

func handoverRules() []rule {
	lacksTerminal := func(s *story) bool {
		return s.wantsTerminal() || s.saidWhere() || s.usesTerminal() && s.leaves(stopped)
	}
	return []rule{{
		id: "start-without-terminal", title: "At the start, the shell does not take the terminal for its own group",
		advice: "After setpgid(0, 0), call tcsetpgrp with the shell's new group, while SIGTTOU is ignored.",
		shows: func(s *story) bool {
			return s.lapsed(promptedAway) || s.wantsShellTerminal() && len(s.events) == 0 && !s.scripted()
		},
		explains: func(s *story) bool { return s.start.Terminal == "parent" && !s.needs("background-start") },
	}, {
		id: "no-handover", title: "A new foreground job is not given the terminal",
		advice: "Call tcsetpgrp with the job's group, in the shell and in the child before exec. Without it the " +
			"job gets " +
			"no ^C or ^Z, and is stopped when it reads.",
		shows: func(s *story) bool { return s.lapsed(keptTerminal, onLaunch) && lacksTerminal(s) },
		explains: func(s *story) bool {
			kept := s.lapsed(keptTerminal) || s.usesTerminal() || s.wantsTerminal() ||
				s.typed(`[()]|^f$|^(for|eval|\.) `)
			return kept && (actsOnJobs(s) || s.has(wrongMode)) || s.lapsed(keyMissed)
		},
	}, {
		id: "fg-does-nothing", title: "fg neither continues the job nor gives it the terminal",
		advice: "Look the job up, give its group the terminal with tcsetpgrp, send it SIGCONT, and wait for it.",
		given: func(all *run) bool {
			return !slices.ContainsFunc(all.failures, func(s *story) bool { return s.did(resumes("fg")) }) &&
				countPasses(all, "fg") <= countFailures(all, func(s *story) bool { return s.ran("fg") })
		},
		shows: func(s *story) bool {
			e := s.lastAct()
			return e.runs("fg") != nil && s.leaves(stopped) && e.after.ownedBy(shell) && !s.usesTerminal() &&
				!s.derailed() &&
				!e.answered(saysNoJob+"|"+saysRefusal)
		},
		explains: func(s *story) bool { return s.ran("fg") && s.dynamic() },
	}, {
		id: "bg-waits", title: "bg waits for the job",
		advice: "bg only sends SIGCONT and marks the job as running. Go straight back to the prompt.",
		shows: func(s *story) bool {
			return s.lapsed(noPrompt, "bg") && s.unanswered() && s.end.find(shell).State == running &&
				s.end.ownedBy(shell)
		},
		explains: func(s *story) bool { return s.did(resumes("bg")) && s.open() },
	}, {
		id: "fg-no-handover", title: "fg does not give the job the terminal",
		advice: "In fg, call tcsetpgrp with the job's group before you send SIGCONT.",
		shows:  func(s *story) bool { return s.lapsed(keptTerminal, onFg) && s.wantsTerminal() },
		explains: func(s *story) bool {
			return s.ran("fg") && s.dynamic() &&
				(s.lapsed(keptTerminal, onFg) || lacksTerminal(s) ||
					(s.usesTerminal() || s.pressed("^C")) && !s.derailed())
		},
	}, {
		id: "background-gets-terminal", title: "A new background job is given the terminal",
		advice: "Call tcsetpgrp for foreground jobs only, in the child as well as in the shell.",
		shows:  lapsed(gaveTerminal, onLaunch),
		explains: func(s *story) bool {
			return s.startedJob(inBackground) && s.open() && (s.has(shellEnded, wrongOwner) || s.unanswered())
		},
	}, {
		id: "bg-gets-terminal", title: "bg gives the job the terminal",
		advice: "bg only sends SIGCONT. The terminal stays with the shell.",
		shows:  lapsed(gaveTerminal, "bg"), explains: func(s *story) bool {
			return s.ran("bg") && s.open() && s.has(shellEnded)
		},
	}, {
		id: "late-handover", title: "A job's program can start before it has the terminal",
		advice: "Call tcsetpgrp in the child too, before exec, while SIGTTOU is still ignored. Either process " +
			"may run first.",
		shows: func(s *story) bool { return s.saidWhere() && !s.ran("fg") && s.startedJob(inForeground) },
		explains: func(s *story) bool {
			return s.usesTerminal() && s.leaves(stopped) && !s.ran("fg", "bg", "kill") && !s.startedJob(inBackground)
		},
	}, {
		id: "sigcont-before-handover", title: "fg sends SIGCONT before it gives the job the terminal",
		advice:   "Call tcsetpgrp first. Once continued, the job may use the terminal at once, and be stopped again.",
		shows:    func(s *story) bool { return s.saidWhere() && s.ran("fg") },
		explains: func(s *story) bool { return s.ran("fg") && s.usesTerminal() && s.open() && !s.has(wrongMode) },
	}, {
		id: "start-steals-terminal", title: "Started in the background, the shell does not wait for the foreground",
		advice: "At the start, while tcgetpgrp is not the shell's own group, send that group SIGTTIN.",
		shows: func(s *story) bool {
			return s.finds(wrongState, func(y symptom) bool { return y.subject == shell && y.want == stopped }) &&
				len(s.jobs) == 0 && !s.scripted()
		},
		explains: func(s *story) bool { return s.typed(`\{shell\}.*&$`) },
	}}
}

// resumes fits an event in which the builtin continued a stopped process, or gave a job the terminal.
func resumes(builtin string) func(*event) bool {
	return func(e *event) bool {
		return e.runs(builtin) != nil && (len(e.changed(stopped, running)) > 0 || e.after.Terminal != e.before.Terminal)
	}
}

func countFailures(all *run, fits func(*story) bool) int { return count(all.failures, fits) }

func count[T any](all []T, fits func(T) bool) (n int) {
	for _, one := range all {
		if fits(one) {
			n++
		}
	}
	return n
}

// countPasses counts the scenarios that passed and need a feature.
func countPasses(all *run, feature string) (n int) {
	for _, r := range all.passes {
		if slices.Contains(r.Requires, feature) {
			n++
		}
	}
	return n
}

func takebackRules() (rules []rule) {
	takeback := rule{
		id: "no-takeback", title: "The shell does not take the terminal back after {or}",
		advice: "Whenever a foreground job stops or ends, however it does, call tcsetpgrp with the shell's own group " +
			"before the next prompt.",
	}
	lost := func(s *story) bool {
		return !s.derailed() && (s.wantsShellTerminal() || s.has(shellEnded) || s.end.Terminal != "" && stranded(s.end))
	}
	for _, ending := range []string{byExit, byStop, bySignal, byExec, byRedirect} {
		rules = append(rules, takeback.with(ending,
			func(s *story) bool { return s.lapsed(notTakenBack, ending) && !s.ran("fg") },
			func(s *story) bool { return s.lapsed(notTakenBack, ending) || lost(s) }))
	}
	return append(rules, takeback.with("a job that fg resumed",
		func(s *story) bool { return s.lapsed(notTakenBack) && s.ran("fg") },
		func(s *story) bool { return s.ran("fg") && lost(s) }))
}
