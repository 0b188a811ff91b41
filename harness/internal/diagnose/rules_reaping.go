package diagnose

import "slices"

// afterStop fits a story that a stop which the shell mishandled could have upset.
func afterStop(s *story) bool { return s.sawStop() && (s.open() || s.lapsed(unnoticed, byStop)) }

func stopRules() []rule {
	otherStop := func(s *story) bool {
		return s.sent("STOP|TTIN|TTOU") || s.typed("raise=STOP") || s.ran("stop") || s.usesTerminal()
	}
	byTSTP := func(s *story) bool {
		return s.pressed("^Z") && !otherStop(s) || s.sent("TSTP") && !otherStop(s) || s.typed("raise=TSTP")
	}
	return []rule{{
		id: "nothing-noticed", title: "The shell never learns that a job has ended or stopped, and goes on waiting",
		advice: "Look at what waitpid is given and what it returns. With a pid of 0 it sees only children in the " +
			"shell's own group: pass -1. If a handler reaps, SIGCHLD must not stay blocked.",
		given: func(all *run) bool {
			misses := func(ending string) bool { return countFailures(all, lapsed(unnoticed, ending)) > 0 }
			return len(all.failures) > len(all.passes) && misses(byStop) && misses(bySignal)
		},
		shows:    func(s *story) bool { return s.lapsed(unnoticed, byExit) && !s.startedJob(isPipeline) },
		explains: func(s *story) bool { return s.open() || s.lapsed(unnoticed) },
	}, {
		id: "stop-unnoticed", title: "The shell does not notice that a job has stopped",
		advice: "Pass WUNTRACED to waitpid, test WIFSTOPPED, and do not catch SIGCHLD with SA_NOCLDSTOP. Then mark " +
			"the job as stopped, and take the terminal back.",
		shows: func(s *story) bool {
			return s.lapsed(unnoticed, byStop) && byTSTP(s) && !s.startedJob(isPipeline) && !s.resumed &&
				!s.typed(`\$\(`)
		},
		explains: afterStop,
	}, {
		id: "stop-signal-overlooked", title: "The shell overlooks a stop by any signal but SIGTSTP",
		advice: "Test WIFSTOPPED alone. SIGSTOP, SIGTTIN and SIGTTOU stop a job too.",
		shows: func(s *story) bool {
			return s.lapsed(unnoticed, byStop) && otherStop(s) && !s.startedJob(isPipeline) && !s.forcesOrder()
		},
		explains: func(s *story) bool { return otherStop(s) && afterStop(s) },
	}, {
		id: "stop-taken-for-exit", title: "The shell forgets a job that has stopped",
		advice: "Test WIFSTOPPED before you take a status for an end. A stopped job stays in the table.",
		shows: func(s *story) bool {
			return s.did(func(e *event) bool {
				return matches(`^[fb]g( %?1)?$`, e.value) && e.answered(saysNoJob) &&
					e.before.has(e.before.children(), stopped)
			}) && s.reports(wrongState, running, stopped) && !s.ran("kill", "disown") && !s.typed(`set \+m`) &&
				!losesDefault(s)
		},
		// It does find the jobs that have never stopped.
		given: func(all *run) bool {
			return countFailures(all, func(s *story) bool { return s.refused(` %\d`) && !s.sawStop() }) == 0
		},
		explains: afterStop,
	}}
}

// hangRules are about a shell that waits on, where no simpler mistake in its reaping has been found.
func hangRules() []rule {
	return []rule{{
		id: "pipeline-stop-unnoticed", title: "The shell does not notice that a pipeline has stopped",
		advice: "A job has stopped once none of its processes is running. Keep the state of each, and do not " +
			"wait for " +
			"those that have ended.",
		shows:    func(s *story) bool { return s.lapsed(unnoticed, byStop) && s.startedJob(isPipeline) },
		explains: func(s *story) bool { return s.startedJob(isPipeline) && afterStop(s) },
	}, {
		id: "fg-stop-unnoticed", title: "The shell does not notice a stop of a job that fg resumed",
		advice: "Wait with WUNTRACED in fg too.",
		shows:  func(s *story) bool { return s.lapsed(unnoticed, byStop) && s.resumed },
	}, {
		id: "end-unnoticed", title: "The shell goes on waiting for a foreground job that has ended",
		advice: "Count every way of ending, WIFSIGNALED as well as WIFEXITED, and make sure that no status is reaped " +
			"and lost elsewhere, as in a SIGCHLD handler.",
		shows:    func(s *story) bool { return s.lapsed(unnoticed) && !s.lapsed(unnoticed, byStop) },
		explains: func(s *story) bool { return s.lapsed(noPrompt, foreground) && s.unanswered() && !s.derailed() },
	}}
}

func reapsOne(s *story) bool {
	return (s.leaves(zombie) || s.has(zombiesLeft)) && s.did(func(e *event) bool {
		return len(e.changed(zombie, gone)) == 1 && e.after.has(e.before.having(e.before.children(), zombie), zombie) &&
			e.signalsShell()
	})
}

func staysZombie(s *story) bool {
	return s.lapsed(leftZombie) && (s.leaves(zombie) || s.has(zombiesLeft)) &&
		!s.did(func(e *event) bool { return e.signalsShell() }) &&
		s.startedJob(inBackground) && !s.startedJob(isPipeline)
}

// reapsEarly reports whether only jobs that end or stop at once are overlooked.
func reapsEarly(all *run) bool {
	atOnce := countFailures(all, func(s *story) bool { return s.lapsed(unnoticed) && changesAtOnce(s) })
	later := countFailures(all, lapsed(unnoticed)) - atOnce
	return slices.ContainsFunc(all.failures, overlookedAtLaunch) && atOnce >= much*later
}

func changesAtOnce(s *story) bool {
	return s.typed(`(^|[|;] )((finish|quit|say|jobs|history) |no-|\./)|raise=|[<>] missing`)
}

func overlookedAtLaunch(s *story) bool {
	return changesAtOnce(s) && s.forcesOrder() && (s.lapsed(unnoticed) || s.reports(unwantedOutput, "job", saysRunning))
}

func reapingRules() []rule {
	stale := func(s *story) bool {
		return (s.open() || s.lapsed(unnoticed)) && (unreaped(s) || s.end.has(s.end.children(), zombie))
	}
	return []rule{{
		id: "background-not-reaped", title: "Background jobs are not reaped",
		advice: "On SIGCHLD, or before each prompt, call waitpid(-1, WNOHANG | WUNTRACED) until it has nothing more.",
		shows:  staysZombie,
		explains: func(s *story) bool {
			return stale(s) || s.open() && s.has(missingOutput, miscountedLines, unwantedOutput, wrongState) &&
				(s.sent(".*") || s.did(releases) || s.ran("stop", "kill") || s.startedJob(inBackground) && s.sawStop())
		},
	}, {
		id: "one-reap-per-signal", title: "Each SIGCHLD reaps only one child",
		advice: "Call waitpid with WNOHANG in a loop, until it returns 0 or -1. One SIGCHLD may stand for many " +
			"children.",
		shows: reapsOne,
		explains: func(s *story) bool {
			many := s.startedJob(isPipeline) || s.sent(".*") || s.typed("fork=")
			return stale(s) || s.lapsed(unnoticed) ||
				many && s.open() && (s.unanswered() || s.has(missingOutput, miscountedLines))
		},
	}, {
		id: "job-added-late", title: "A child that ends at once is reaped before its job is in the table",
		advice: "Block SIGCHLD from before the fork until the job has been added.",
		given:  reapsEarly, shows: overlookedAtLaunch,
		explains: func(s *story) bool {
			return s.open() && (s.unanswered() || changesAtOnce(s) && s.has(wrongOwner, unwantedOutput)) ||
				s.lapsed(unnoticed)
		},
	}}
}

func unreaped(s *story) bool { return s.leaves(zombie) || s.has(zombiesLeft) }

func zombieRules() []rule {
	return []rule{{
		id: "late-reaping", title: "A job that ends in the background stays a zombie until the next line is read",
		advice: "Reap in a SIGCHLD handler, or wait for input and for children together. If reaping before each " +
			"prompt is " +
			"the design, list `eager-reaping` under `lacks` in the profile.",
		shows: func(s *story) bool {
			return unreaped(s) && s.startedJob(inBackground) && !s.lapsed(leftZombie) && !s.derailed() &&
				!s.last(anyEvent).types()
		},
		explains: func(s *story) bool { return unreaped(s) && !s.lapsed(leftZombie) && s.open() },
	}, {
		id: "stages-not-reaped", title: "Some stages of a pipeline are not reaped",
		advice: "Call waitpid for every stage, not only for the last.",
		shows:  func(s *story) bool { return unreaped(s) && s.startedJob(isPipeline) && !s.derailed() },
	}}
}

func releases(e *event) bool {
	return e.verb == "release" || e.verb == "tell" && matches("exit", e.value)
}
