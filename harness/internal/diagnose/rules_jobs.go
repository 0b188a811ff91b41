package diagnose

import (
	"slices"
	"strings"
)

// wrongJob reports whether fg, bg, kill or stop changed one job, and the failed check wanted another changed.
func (s *story) wrongJob(operand string) bool {
	e := s.last(func(e *event) bool { return e.runs("fg", "bg", "kill", "stop") != nil })
	if len(e.jobs) == 0 || !matches(`^\w+`+operand+`$`, e.runs("fg", "bg", "kill", "stop").text) || s.derailed() {
		return false
	}
	var hit []string
	for _, p := range e.before.Processes {
		if now := s.end.find(p.Name); !matches(`^(sub)?shell`, p.Name) && p.State != zombie &&
			(now.State != p.State || now.Foreground && !p.Foreground) {
			hit = append(hit, p.Name)
		}
	}
	return len(hit) > 0 && slices.ContainsFunc(s.symptoms, func(y symptom) bool {
		missed := y.kind == wrongState && y.got == e.before.find(y.subject).State || y.kind == wrongOwner
		return missed && len(s.jobOf(y.subject).stages) > 0 &&
			!slices.ContainsFunc(hit, func(name string) bool { return s.jobOf(name) == s.jobOf(y.subject) })
	})
}

// stuck reports whether a job that the builtin was last to act on is still stopped, against the failed check.
func (s *story) stuck(builtin string) bool {
	e := s.last(func(e *event) bool { return e.runs("fg", "bg", "kill") != nil })
	if e.value == builtin && e.before.has(e.before.children(), running) {
		return false // it may have taken the job that runs
	}
	return e.runs(builtin) != nil && !e.probeSpoke() && e.before.has(s.left(stopped), stopped) &&
		len(e.changed(stopped, running, zombie, gone)) == 0 &&
		!e.answered(saysNoJob+"|"+saysRefusal)
}

// partialRules are about a signal that reaches only some of a job. Builtins that send the same
// signal share their causes, since they usually share their code.
func partialRules(signal string, builtins ...string) (rules []rule) {
	id := strings.ToLower(signal)
	advice := "Send it to the job's whole group: kill(-pgid, " + signal + "), with the minus sign."
	leader := rule{
		id: id + "-to-leader", title: "{and} {sends|send} " + signal + " to only one of the job's processes",
		advice: advice,
	}
	stages := rule{
		id:     id + "-to-stages",
		title:  "{and} {sends|send} " + signal + " to the shell's own children, and not to theirs",
		advice: advice,
	}
	for _, builtin := range builtins {
		partial := func(s *story) bool {
			several := s.startedJob(isPipeline) || s.typed(`fork=|[()]|&&|\{shell\}| script$`)
			return s.lapsed(onlyStages, builtins...) || several && s.lapsed(notContinued, builtin) ||
				several && s.ran(builtin) && s.open() && s.has(wrongState, neverRan, processesLeft)
		}
		rules = append(rules, leader.with(builtin, lapsed(onlyLeader, builtin), partial))
		rules = append(rules, stages.with(builtin, lapsed(onlyStages, builtin), partial))
	}
	slices.SortStableFunc(rules, func(a, b rule) int { return strings.Compare(a.id, b.id) }) // the leader's first
	return rules
}

func takesWrongDefault(s *story) bool { return s.wrongJob(`( %[+%]?)?`) }

func mismarked(s *story) bool {
	return s.reports(missingOutput, "marked as", `\[`) || s.reports(miscountedLines, "marked as", "")
}

func resumeRules(all *run) []rule {
	unsent := rule{
		id: "no-sigcont", title: "{and} {does|do} not send SIGCONT",
		advice: "Continue the job's whole group with kill(-pgid, SIGCONT): in fg, after giving it the terminal.",
	}
	// With another kind of operand, it is more likely the job that was not found.
	stuck := func(s *story, builtin string) bool {
		return s.stuck(builtin) && !s.usesTerminal() && !s.derailed() && !s.lapsed(noPrompt, background) &&
			!s.typed(`%\D|%\d+ %`)
	}
	rules := slices.Concat(partialRules("SIGCONT", "fg", "bg"), []rule{unsent.with("fg",
		func(s *story) bool { return s.lapsed(notContinued, "fg") || stuck(s, "fg") },
		func(s *story) bool { return s.ran("fg") && s.sawStop() && s.open() && !stuck(s, "bg") },
	), unsent.with("bg",
		func(s *story) bool { return stuck(s, "bg") },
		func(s *story) bool { return s.ran("bg") && s.sawStop() && s.open() && !s.did(resumes("bg")) },
	), {
		id: "wrong-job", title: "A builtin acts on another job than the one whose number it is given",
		advice: "Look the job up by the number in the operand, the one that jobs shows, for each of fg, bg and kill.",
		shows:  func(s *story) bool { return s.wrongJob(` %?\d`) },
		explains: func(s *story) bool {
			return s.open() && s.typed(`^(fg|bg|kill|stop) \S`) &&
				s.has(wrongState, wrongOwner, wrongMode, neverRan, missingOutput)
		},
	}, {
		id: "long-job-number", title: "A job number of two digits is taken for another job's",
		advice:   "Read the whole number, with strtol, and not only its first character.",
		shows:    func(s *story) bool { return s.wrongJob(` %?\d\d`) },
		explains: func(s *story) bool { return s.open() && s.typed(`^\w+ %?\d\d`) },
	}, {
		id: "no-markers", title: "jobs does not mark the current and the previous job", standing: extra,
		advice: "Print + after the number of the job that fg would take, and - after that of the one before it.",
		shows: func(s *story) bool {
			return s.misses("marked as", `\[\d`) && s.lacksLine("marked as", `\] *[-+]`)
		},
	}, {
		id: "wrong-markers", title: "jobs puts + or - on the wrong job",
		advice: "Print + for the job that fg would take, and - for the one that it would take next.",
		given: func(all *run) bool {
			return countPasses(all, "default-job") > 0 && countFailures(all, mismarked) > countPasses(all, "markers") &&
				!slices.ContainsFunc(all.failures, takesWrongDefault)
		},
		shows: mismarked,
	}})
	return slices.Concat(rules, readings(all, readCurrentJob), operandRules())
}

func killRules() []rule {
	survives := func(s *story) bool {
		return s.ran("kill") && s.open() && s.has(wrongState, wrongSpeech, processesLeft)
	}
	return slices.Concat(partialRules("SIGTERM", "kill"), partialRules("SIGSTOP", "stop"), []rule{{
		id: "kill-does-nothing", title: "kill does not signal the job",
		advice: "Make kill a builtin, since no program knows the shell's jobs, and have it call kill(-pgid, SIGTERM).",
		shows: func(s *story) bool {
			e := s.lastAct()
			return matches(`^kill (%?\d)$`, e.value) && s.leaves(running) &&
				len(e.changed(running, zombie, gone)) == 0 &&
				!s.typed("(ignore|catch)=") && len(s.jobs) <= 4 && !s.startedJob(isPipeline)
		},
		explains: func(s *story) bool { return s.ran("kill") && s.open() },
	}, {
		id: "kill-ignores-signal", title: "kill does not send the signal that it is given",
		advice: "Read the signal from `-s NAME`, `-NAME` or `-NUMBER`, and pass that to kill(2).",
		shows: func(s *story) bool {
			// None of these ends the job that it is typed for.
			e := s.lastAct()
			harmless := matches(`^kill -(s )?(STOP|TSTP|CONT|0) `, e.value) ||
				matches(`^kill -(s )?(INT|USR1|HUP) `, e.value) && s.typed("catch=")
			return harmless && s.reports(wrongState, "running|stopped", "gone|zombie") && !s.derailed()
		},
		explains: func(s *story) bool { return s.typed(`^kill -[^l-]`) && s.open() },
	}, {
		id: "kill-no-sigcont", title: "kill leaves a stopped job stopped",
		advice: "After SIGTERM, send SIGCONT too. A stopped process acts on SIGTERM only once it runs.",
		shows: func(s *story) bool {
			return s.stuck("kill") && !s.usesTerminal() && !s.typed(`^kill -(s )?(9|KILL|CONT)`)
		},
		explains: func(s *story) bool { return survives(s) && s.leaves(stopped) },
	}, {
		id: "sigcont-before-sigterm", title: "kill lets a stopped job run before it sends SIGTERM",
		advice: "Send SIGTERM first and SIGCONT second. Otherwise the job may stop again in between.",
		shows:  func(s *story) bool { return s.stuck("kill") && s.usesTerminal() },
	}, {
		id: "kill-wrong-signal", title: "kill sends another signal than SIGTERM",
		advice: "Send SIGTERM unless another signal is named, so that the job can catch it and tidy up.",
		shows: func(s *story) bool {
			return s.typed(`^kill [^-]`) && s.typed(`(catch|on|ignore)=TERM`) && s.has(wrongSpeech) &&
				!s.leaves(stopped) && !s.leaves(running)
		},
		explains: func(s *story) bool { return s.ran("kill") && s.typed(`=TERM`) && s.open() },
	}})
}
