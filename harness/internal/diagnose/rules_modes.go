package diagnose

import "slices"

func modeRules() (rules []rule) {
	modal := func(s *story) bool { return s.has(wrongMode) || s.reports(wrongSpeech, "modes ", "modes ") }
	afterFg := func(s *story) bool { return s.has(wrongMode) && s.lastAct().runs("fg") != nil }
	inNewJob := func(s *story) bool {
		return s.has(wrongMode) && !s.has(neverRan) && !afterFg(s) && s.lastAct().runs("exit") == nil
	}
	local := func(s *story) bool {
		return s.finds(wrongMode, func(y symptom) bool { return matches("^(echo|icanon|isig|tostop)$", y.subject) })
	}
	upset := func(s *story) bool { return s.typed(`modes=|^(less|vi) `) && s.open() }
	stops := func(s *story) (n int) {
		for _, e := range s.events {
			if len(e.changed(running, stopped)) > 0 {
				n++
			}
		}
		return n
	}
	rules = []rule{{
		id: "modes-not-kept-private", title: "Jobs start in the modes that the shell set for its own line editor",
		advice:   "Restore the terminal's ordinary modes with tcsetattr before each command runs.",
		shows:    func(s *story) bool { return inNewJob(s) && !s.typed(`modes=|nonblock`) && !s.sent("INT") },
		explains: func(s *story) bool { return modal(s) || (s.usesTerminal() || s.lapsed(keyMissed)) && s.open() },
	}, {
		id: "bg-sets-modes", title: "bg puts the job's terminal modes in force",
		advice: "Restore a job's modes in fg only. A background job has no say in them.",
		given: func(all *run) bool {
			return !slices.ContainsFunc(all.failures, func(s *story) bool { return inNewJob(s) && !s.ran("bg") })
		},
		shows: func(s *story) bool { return inNewJob(s) && s.ran("bg") },
	}}
	unrepaired := rule{
		id: "modes-not-restored", title: "The shell does not restore its terminal modes after {or}",
		advice: "Save the modes with tcgetattr at the start, and put them back with tcsetattr each time the " +
			"shell takes " +
			"the terminal back.",
	}
	for _, ending := range []string{byStop, bySignal, byFailure} {
		rules = append(rules, unrepaired.with(ending,
			func(s *story) bool {
				return inNewJob(s) && local(s) && s.modesLeftBy == ending && !s.typed(`modes=\S+ exit$`)
			},
			func(s *story) bool { return upset(s) && !afterFg(s) && s.modesLeftBy == ending }))
	}
	return append(rules, rule{
		id:    "modes-not-adopted",
		title: "The shell undoes the modes that a successful command sets, so stty cannot work",
		advice: "When a foreground job exits with status 0, read the modes with tcgetattr and keep them as the " +
			"shell's own.",
		shows:    func(s *story) bool { return inNewJob(s) && local(s) && s.modesLeftBy == byExit },
		explains: func(s *story) bool { return upset(s) && !afterFg(s) && s.typed(`modes=\S+ exit$`) },
	}, rule{
		id: "fg-no-modes", title: "fg does not restore the job's terminal modes",
		advice: "When a job stops, save the modes in it with tcgetattr. In fg, put them back with tcsetattr " +
			"before SIGCONT.",
		shows: func(s *story) bool {
			return afterFg(s) && local(s) && stops(s) == 1 && s.pressed("^Z", "^X") && !s.ran("bg") &&
				!s.typed(`^(less|vi) `)
		},
		explains: func(s *story) bool { return s.ran("fg") && (modal(s) || upset(s) || s.lapsed(keyMissed)) },
	}, rule{
		id: "modes-shared", title: "All jobs share one set of saved terminal modes",
		advice: "Keep a struct termios in each job.",
		shows: func(s *story) bool {
			return afterFg(s) && local(s) && s.did(func(e *event) bool {
				return len(e.after.having(e.after.children(), stopped)) > 1
			})
		},
		explains: afterFg,
	}, rule{
		id: "modes-saved-once", title: "A job's terminal modes are not saved again at its next stop",
		advice: "Call tcgetattr each time the job stops.",
		shows:  func(s *story) bool { return afterFg(s) && local(s) && stops(s) > 1 },
	}, rule{
		id: "modes-restored-in-part", title: "Only some of the terminal's modes are restored",
		advice: "Save and restore the whole struct termios: the input and output flags and the keys, not only " +
			"c_lflag.",
		shows:    func(s *story) bool { return s.has(wrongMode) && !local(s) && s.typed("modes=") },
		explains: upset,
	}, rule{
		id: "sigcont-before-modes", title: "fg sends SIGCONT before it restores the job's terminal modes",
		advice: "Call tcsetattr first. Once continued, the job may use the terminal at once.",
		shows:  func(s *story) bool { return s.ran("fg") && s.reports(wrongSpeech, "modes ", "modes ") },
		// A program that sets its own modes when it is continued may have them overwritten.
		explains: afterFg,
	}, rule{
		id: "typeahead-lost", title: "What is typed while a job runs is thrown away",
		advice: "Call tcsetattr with TCSADRAIN, not TCSAFLUSH, and read no further than the end of the line.",
		shows: func(s *story) bool {
			return s.open() && s.has(neverRan, wrongSpeech) && s.end.ownedBy(shell) && s.did(typesAhead) &&
				!s.pressed("^") && s.did(releases) &&
				s.end.find(shell).State == running && !s.lapsed(noPrompt)
		},
		explains: func(s *story) bool { return s.open() && s.has(neverRan, wrongSpeech) && s.did(typesAhead) },
	})
}

// typesAhead fits a line that was typed while a job had the terminal.
func typesAhead(e *event) bool {
	return e.types() && e.before.Terminal != "" && !e.before.ownedBy(shell)
}
