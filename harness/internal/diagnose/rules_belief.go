package diagnose

import "slices"

// beliefRules are about a shell that is wrong about its jobs, or about what waitpid tells it.
func beliefRules() []rule {
	const decode = "Only WIFEXITED and WIFSIGNALED end a process. On WIFSTOPPED mark it as stopped, and on " +
		"WIFCONTINUED as running."
	// overlooks fits a foreground job's end that the shell missed.
	overlooks := func(s *story) bool { return s.lapsed(unnoticed) && !s.lapsed(unnoticed, byStop) }
	othersLive := func(s *story) bool { return s.end.has(s.end.children(), running, stopped) }
	return []rule{{
		id: "continue-taken-for-exit", title: "The shell takes a job that is continued for one that has ended",
		advice: decode, shows: lapsed(calledEnded, afterContinuing),
		explains: func(s *story) bool { return s.continuedJob() && s.dynamic() },
	}, {
		id: "stop-called-exit", title: "The shell takes a job that stops for one that has ended",
		advice: decode, shows: lapsed(calledEnded, afterAStop),
		explains: func(s *story) bool { return s.sawStop() && s.dynamic() },
	}, {
		id: "bystander-ended", title: "Starting a command ends an earlier job, which nothing was aimed at",
		advice: "Look at what a child does between fork and exec, and at its exit: it must not signal its parent's " +
			"jobs. Empty the table of jobs in the child.",
		shows:    lapsed(struck),
		explains: func(s *story) bool { return s.open() && s.wronged(isAlive, isOver) != "" },
	}, {
		id: "running-called-ended", title: "The shell reports a job as ended while it runs",
		advice: "Change only the process whose pid waitpid returned, and check which word is printed for each state.",
		shows:  lapsed(calledEnded, afterStart), explains: func(s *story) bool { return s.output().kind != "" },
	}, {
		id: "reports-unchanged", title: "The shell reports jobs that have not changed, without being asked",
		advice:   "Before a prompt, print only the jobs that are marked as changed, and then unmark them.",
		shows:    func(s *story) bool { return s.lapsed(repeatedItself) && s.has(unwantedOutput, miscountedLines) },
		explains: func(s *story) bool { return s.has(unwantedOutput, miscountedLines) },
	}, {
		id:       "announced-number",
		title:    "A new job is announced with another number than the one that it is listed under",
		advice:   "Print the job's number in the table, the one that %N names, in the announcement too.",
		shows:    lapsed(renumbered),
		explains: func(s *story) bool { return s.open() && (s.typed(`%\d`) || matches(`^job \d`, s.output().want)) },
	}, {
		id: "first-number", title: "The first job does not get the number 1",
		advice: "Count jobs from 1, in what is printed and in operands alike. If other numbers are meant, list " +
			"`plain-numbers` under `lacks` in the profile.",
		shows: func(s *story) bool {
			first := s.events[:min(1, len(s.events))]
			return s.needs("plain-numbers") && s.did(func(e *event) bool { return e.answered(`(?m)^\[0\]`) }) ||
				s.misses(`^job 1\b`, "") &&
					slices.ContainsFunc(first, func(e *event) bool { return e.answered(`^\[[02]\]`) })
		},
		explains: func(s *story) bool { return s.open() && (s.typed(`%\d`) || matches(`^job \d`, s.output().want)) },
	}, {
		id:    "reaping-blocks",
		title: "After a child has stopped or ended, the shell goes on waiting for as long as another child lives",
		advice: "Pass WNOHANG to waitpid in the loop that collects changes, and block only while the " +
			"foreground job runs.",
		given: func(all *run) bool {
			return countFailures(all, overlooks) > little &&
				countFailures(all, func(s *story) bool { return overlooks(s) && !othersLive(s) }) == 0
		},
		shows: func(s *story) bool { return overlooks(s) && othersLive(s) },
		explains: func(s *story) bool {
			return s.dynamic() && (s.lapsed(unnoticed) || s.lapsed(noPrompt) || s.open() && othersLive(s))
		},
	}}
}
