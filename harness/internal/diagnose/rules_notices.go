package diagnose

const wantsSignal = `reported as killed|"by-sig(term|kill|segv)`

// signalUnnamed fits a story in which the report of a death by a signal is missing or does not name it.
func signalUnnamed(s *story) bool { return s.misses(wantsSignal, "") }

// killedCalledDone fits one in which the report says "done", and no job ended in a way that would deserve the word.
func killedCalledDone(s *story) bool {
	exits := s.did(releases) || s.typed(`\b(finish|quit|say) |exit=`)
	return killed(s) && !exits && s.misses(wantsSignal, `(?i)\bdone\b`)
}

func noticeRules() []rule {
	unreported := rule{
		id: "no-notice", title: "The shell does not report {or}",
		advice: "Before each prompt, print the number, state and command of each job that has stopped or ended since " +
			"the last one. Then remove those that have ended.",
	}
	inFront := func(s *story) bool { return s.ending == byStop && !s.ran("bg") }
	stopUntold := func(s *story) bool {
		return !s.listed() && !s.ran("exec") && s.lacksLine("reported as stopped", saysStopped)
	}
	endUntold := func(s *story) bool {
		return (s.startedJob(inBackground) || s.ran("bg")) && !s.listed() && !s.typed(`^exec`) && !s.needs("notify") &&
			!s.typed(`set -b`) && s.lister() == "" &&
			s.lacksLine("reported as done", saysEnded)
	}
	return []rule{{
		id: "no-announcement", title: "A new background job is not announced with its number and pid",
		advice: "When a job starts with &, print `[NUMBER] PID`.",
		shows: func(s *story) bool {
			jobs := s.lastAct().jobs
			return len(jobs) == 1 && jobs[0].background && s.misses(`^(job \d+, )?a match`, "") && !s.ran("exec")
		},
		explains: func(s *story) bool { return s.misses(`^job \d+, a match`, "") && !s.listed() },
	}, unreported.with("a foreground job's stop", func(s *story) bool { return stopUntold(s) && inFront(s) }, nil),
		unreported.with("a background job's stop", func(s *story) bool { return stopUntold(s) && !inFront(s) }, nil),
		unreported.with("a background job's end", endUntold,
			func(s *story) bool { return s.startedJob(inBackground) && s.misses(wantsEnd, "") }), {
			id: "killed-reported-done", title: "A job that a signal has killed is reported as done",
			advice: "Test WIFSIGNALED before you choose the word, and print the signal's description, as strsignal " +
				"gives it.",
			shows: killedCalledDone, explains: signalUnnamed,
		}, {
			id: "no-signal-report", title: "The shell does not name the signal that killed a job, or names a wrong one",
			advice: "On WIFSIGNALED, print the description of WTERMSIG, as strsignal gives it. SIGINT and SIGPIPE " +
				"need none.",
			shows: signalUnnamed,
		}, {
			id: "notice-status", title: "The report of a job's end does not give its exit code",
			advice: "For a code other than 0, print it, as in `Done(3)` or `Exit 3`. A pipeline's is that of its " +
				"last stage.",
			shows: func(s *story) bool { return s.misses(`reported as failed`, saysEnded) },
		}, {
			id: "notice-repeated", title: "The same change in a job is reported more than once",
			advice: "Mark a change as reported when you print it.",
			shows: func(s *story) bool {
				return s.reports(miscountedLines, "reported as", "^[2-9]") && !s.listed() && len(s.jobs) < 10
			},
		}, {
			id: "silent-builtin", title: "{and} should print the job's command", detail: "fg",
			advice:   "fg prints the command, and bg `[NUMBER] COMMAND`, on standard output.",
			shows:    func(s *story) bool { return s.lastAct().runs("fg") != nil && s.misses("the command", "") },
			explains: func(s *story) bool { return s.typed("^fg .*>") && s.misses("the command", "") },
		}, {
			id: "bg-no-number", title: "bg does not print the job's number",
			advice: "Print `[NUMBER] COMMAND` on standard output.",
			shows: func(s *story) bool {
				return s.lastAct().runs("bg") != nil && s.misses(`^job \d`, `^"[^"\d]*\w \w"`)
			},
		}, {
			id: "silent-builtin", title: "{and} should print the job's command", detail: "bg",
			advice: "fg prints the command, and bg `[NUMBER] COMMAND`, on standard output.",
			shows:  func(s *story) bool { return s.lastAct().runs("bg") != nil && s.misses("the command", "") },
		}, {
			id: "no-error-message", title: "Naming a job that does not exist gives no error message",
			advice: "Print one, such as `fg: %7: no such job`.",
			shows:  func(s *story) bool { return s.misses(`"no-such-job"`, "") },
		}}
}
