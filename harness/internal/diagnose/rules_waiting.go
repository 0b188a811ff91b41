package diagnose

func waitingRules() []rule {
	// impatient fits a story in which a shell that waits too little would be seen to.
	impatient := func(s *story) bool {
		return s.open() && (s.has(ranTooSoon, wrongOwner, wrongStatus) || s.usesTerminal())
	}
	inPipeline := func(s *story) bool {
		return s.startedJob(isPipeline) && (impatient(s) || s.open() && (s.leaves(zombie) || s.leaves(running)))
	}
	everyStage := "Wait until no process of the job is running: loop on waitpid, and keep the state of each stage."
	return []rule{{
		id: "pipeline-no-wait", title: "The shell does not wait for a pipeline", advice: everyStage,
		given: func(all *run) bool {
			alone := countFailures(all, func(s *story) bool {
				return s.lapsed(stoppedWaiting, onLaunch) && !s.startedJob(isPipeline)
			})
			return countFailures(all, lapsed(stoppedWaiting, onLaunch))-alone > much*alone
		},
		shows:    func(s *story) bool { return s.lapsed(stoppedWaiting, onLaunch) && s.startedJob(isPipeline) },
		explains: func(s *story) bool { return s.startedJob(isPipeline) && (s.lapsed(stoppedWaiting) || s.open()) },
	}, {
		id: "no-wait", title: "The shell does not wait for a foreground job",
		advice: "After starting it, call waitpid until the job has ended or stopped, and only then prompt.",
		shows:  lapsed(stoppedWaiting, onLaunch), explains: func(s *story) bool {
			return s.lapsed(stoppedWaiting) || s.open()
		},
	}, {
		id: "background-waits", title: "The shell waits for a background job",
		advice: "After a job with &, go straight back to the prompt, and reap the job later with WNOHANG.",
		shows: func(s *story) bool {
			return s.lapsed(noPrompt, background) && s.unanswered() && !s.typed("[<>]") && !s.derailed() &&
				!s.sent("STOP")
		},
		explains: func(s *story) bool { return s.startedJob(inBackground) && !s.derailed() },
	}, {
		id: "fg-no-wait", title: "fg does not wait for the job",
		advice: "After SIGCONT, mark the job as running and wait for it, as for a new foreground job.",
		// That the job has been continued is a change in a child, which may be all that ends the wait.
		given: func(all *run) bool {
			return countFailures(all, lapsed(stoppedWaiting, onOtherChild, onSignal)) == 0 ||
				countFailures(all, func(s *story) bool { return s.lapsed(stoppedWaiting, onFg) && !s.sawStop() }) > 0
		},
		shows:    lapsed(stoppedWaiting, onFg),
		explains: func(s *story) bool { return s.ran("fg") && (s.open() || s.lapsed(stoppedWaiting)) },
	}, {
		id: "wait-any-child", title: "A change in another child ends the wait for the foreground job",
		advice: "Look at which pid waitpid returned. Record the change, and go on waiting until the foreground job " +
			"itself has stopped or ended.",
		shows: lapsed(stoppedWaiting, onOtherChild),
		explains: func(s *story) bool {
			// That the job has been continued is such a change too.
			afterFg := s.ran("fg") && s.open() && (s.has(wrongOwner, wrongGroup) || s.leaves(stopped))
			return s.lapsed(stoppedWaiting, onFirstStage, onLastStage, onFg) || inPipeline(s) || afterFg
		},
	}, {
		id: "wait-one-stage", title: "The shell stops waiting for a pipeline when {or} has ended",
		detail: "its first stage",
		advice: everyStage, shows: lapsed(stoppedWaiting, onFirstStage), explains: inPipeline,
	}, {
		id: "wait-one-stage", title: "The shell stops waiting for a pipeline when {or} has ended",
		detail: "its last stage",
		advice: everyStage, shows: lapsed(stoppedWaiting, onLastStage), explains: inPipeline,
	}, {
		id:     "assumes-key-works",
		title:  "After ^C or ^Z the shell stops waiting, though the job has neither ended nor stopped",
		advice: "A job may catch or ignore the signal. Change its state only when waitpid reports the change.",
		shows:  lapsed(stoppedWaiting, onKey),
	}, {
		id: "wait-interrupted", title: "A signal to the shell ends its wait for the foreground job",
		advice: "When waitpid fails with EINTR, call it again.",
		shows:  lapsed(stoppedWaiting, onSignal),
		// Continuing a job sends the shell SIGCHLD.
		explains: func(s *story) bool {
			return s.lapsed(stoppedWaiting, onFg) || (s.has(ranTooSoon) || s.shellGone()) && s.disturbance().what != ""
		},
	}, {
		id: "early-takeback", title: "The shell takes the terminal back when one stage of a pipeline ends",
		advice: "Take it back only once no process of the foreground job is running.",
		shows:  lapsed(tookTerminal, onFirstStage, onLastStage), explains: inPipeline,
	}, {
		id:     "takeback-for-background",
		title:  "The shell takes the terminal from the foreground job when another job changes",
		advice: "Call tcsetpgrp where the wait for the foreground job ends, not wherever a child is reaped.",
		shows:  lapsed(tookTerminal, onOtherChild),
	}}
}
