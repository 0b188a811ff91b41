package diagnose

import "slices"

// actsOnJobs fits a story that relies on signals or the terminal reaching the right processes.
func actsOnJobs(s *story) bool {
	return s.dynamic() && (s.has(wrongOwner, wrongGroup) || s.saidWhere() || s.pressed("^") || s.usesTerminal() ||
		s.ran("fg", "bg", "kill", "stop", "wait") ||
		s.did(func(e *event) bool { return e.verb == "hangup" || e.verb == "resize" }) ||
		s.has(shellEnded) || s.sent("HUP"))
}

// usesTerminal reports whether a job was made to read the terminal or to set its modes.
func (s *story) usesTerminal() bool {
	return s.typed(`\b(reader|read|lines|ask|less|vi|grab)\b|modes=|\{shell\}`)
}

// saidWhere reports whether a probe found itself on the wrong side of the terminal.
func (s *story) saidWhere() bool {
	return s.reports(wrongSpeech, "in the (fore|back)ground", "in the (fore|back)ground")
}

func groupRules() []rule {
	noGroup := rule{
		id: "no-job-group", title: "Jobs in {and} stay in the shell's process group",
		advice: "Call setpgid(0, 0) in the child before exec, and setpgid(child, child) in the shell. Keys, kill " +
			"and the " +
			"terminal all act on whole groups.",
	}
	late := rule{
		id: "late-setpgid", title: "A job's program can start before it is in its process group",
		advice: "Call setpgid in the child too, before exec. Either process may run first, and after the exec the " +
			"shell's own call fails.",
		shows: func(s *story) bool {
			return s.lapsed(inShellGroup) && (s.has(wrongGroup, wrongOwner) || s.saidWhere()) && s.forcesOrder()
		},
		explains: func(s *story) bool { return (s.lapsed(inShellGroup) || s.lapsed(stageAstray)) && s.dynamic() },
	}
	// On a busy machine the shell loses that race unforced, and looks as if it made no groups.
	oftenLate := late.with("", func(s *story) bool { return s.lapsed(inShellGroup) && s.has(wrongGroup) },
		func(s *story) bool { return late.explains(s) || actsOnJobs(s) && s.startedJob(hasFleetingStage) })
	oftenLate.given = groupsByChance
	moves := rule{
		id: "shell-joins-job", title: "The shell moves itself into a job's process group",
		advice: "After the fork, the shell calls setpgid(child, group). A first argument of 0 means the caller.",
		shows:  lapsed(shellMoved),
		explains: func(s *story) bool {
			moved := s.end.find(shell).Group != shell
			return s.dynamic() && (moved || s.has(wrongGroup, wrongOwner) || s.lapsed(shellStopped))
		},
	}
	rules := []rule{moves, oftenLate, {
		id: "job-session", title: "Jobs are put in a session of their own",
		advice: "Call setpgid, not setsid. A process in another session cannot be given the terminal.",
		shows:  func(s *story) bool { return s.has(wrongSession) },
		explains: func(s *story) bool {
			return actsOnJobs(s) || s.has(wrongMode) || s.sent("TSTP|TTIN|TTOU") || s.typed("raise=")
		},
	}}
	staysIn := func(place string) func(*story) bool {
		return func(s *story) bool { return s.lapsed(inShellGroup, place) && s.has(wrongGroup) && s.blames(place) }
	}
	for _, place := range []string{foreground, background} {
		rules = append(rules, noGroup.with("the "+place, staysIn(place),
			func(s *story) bool {
				return (s.lapsed(inShellGroup, place) || s.startedJob(hasFleetingStage) || s.nested() ||
					s.typed(`[()]|&&|setpgid`)) && (actsOnJobs(s) || s.unanswered() || s.interrupted()) ||
					s.scripted() && s.has(wrongGroup, wrongOwner)
			}))
	}
	// Once that is known of foreground jobs, it need not have been the point of the check.
	alsoBackground := noGroup.with("the "+background, func(s *story) bool {
		return s.lapsed(inShellGroup, background) && s.blames(background) && actsOnJobs(s)
	}, nil)
	alsoBackground.given = func(all *run) bool { return slices.ContainsFunc(all.failures, staysIn(foreground)) }
	return append(rules, alsoBackground, rule{
		id: "shared-group", title: "A new job joins the process group of an earlier job",
		advice: "Start each job with a group id of 0, so that its first process leads a new group.",
		shows:  func(s *story) bool { return s.lapsed(sharesGroup) && s.has(wrongGroup) },
		explains: func(s *story) bool {
			return s.dynamic() && (s.lapsed(sharesGroup) ||
				s.interrupted() && s.startedJob(inBackground) && !s.derailed())
		},
	}, rule{
		id: "split-pipeline", title: "The stages of a pipeline are not all put in one process group",
		advice: "Call setpgid(stage, first) for every stage, where first is the pid of the first one.",
		given: func(all *run) bool {
			return slices.ContainsFunc(all.failures, func(s *story) bool {
				return s.lapsed(stageAstray) && !s.forcesOrder()
			})
		},
		shows: func(s *story) bool { return s.lapsed(stageAstray) && s.has(wrongGroup) && !s.forcesOrder() },
		explains: func(s *story) bool {
			return s.dynamic() && (s.lapsed(stageAstray) || s.startedJob(hasFleetingStage) ||
				s.startedJob(isPipeline) && s.has(wrongGroup))
		},
	}, late, rule{
		id: "late-join", title: "A stage cannot join its pipeline's group, which does not exist yet",
		advice: "Call setpgid in the shell too, right after each fork. Either process may run first, so both " +
			"must do it.",
		shows:    func(s *story) bool { return s.lapsed(stageAstray) && s.has(wrongGroup) && !s.firstStageEnds() },
		explains: func(s *story) bool { return s.lapsed(stageAstray) && s.dynamic() },
	}, rule{
		id: "leader-reaped", title: "A stage cannot join its pipeline's group once the first stage has ended",
		advice: "Reap nothing until the last stage has been forked: block SIGCHLD meanwhile. The group goes with its " +
			"last process.",
		shows:    func(s *story) bool { return s.has(wrongGroup) && s.firstStageEnds() },
		explains: func(s *story) bool { return s.firstStageEnds() && s.dynamic() },
	}, rule{
		id: "wrong-pgid", title: "fg takes the pid of a later stage for the job's process group",
		advice: "Keep the group's id in the job: it is the pid of the first stage, even after that has ended.",
		shows: func(s *story) bool {
			return s.dynamic() && s.did(func(e *event) bool {
				owner := e.after.find(e.after.Terminal)
				return e.runs("fg") != nil && owner.State != gone && owner.Group != owner.Name && owner.Group != shell
			})
		},
		explains: func(s *story) bool { return s.dynamic() && s.startedJob(isPipeline) && s.ran("fg", "bg", "kill") },
	}, rule{
		id: "shell-group", title: "The shell does not move to a process group of its own",
		advice: "At the start, call setpgid(0, 0) and then tcsetpgrp for the shell's new group.",
		shows: func(s *story) bool {
			return s.finds(wrongGroup, func(y symptom) bool { return y.subject == shell && y.want == "lead" })
		},
	})
}

// groupsByChance reports whether the same kind of command, as a story's first, now got a group and now did not.
func groupsByChance(all *run) bool {
	return slices.ContainsFunc([]string{foreground, background}, func(place string) bool {
		var led, stayed bool
		for _, s := range all.failures {
			if len(s.jobs) == 0 || s.forcesOrder() || !matches(`^\w+ \w( &)?$`, s.events[0].value) {
				continue
			}
			if j := s.jobs[0]; j.place() == place {
				led = led || slices.Contains(j.stages, j.group)
				stayed = stayed || j.group == shell
			}
		}
		return led && stayed
	})
}

// blames reports whether a job in this place stayed in the shell's group with no race to account for it.
func (s *story) blames(place string) bool {
	return !s.forcesOrder() && s.startedJob(func(j *job) bool { return j.place() == place })
}

// forcesOrder reports whether the harness held the shell or its children back, to make it lose a race.
func (s *story) forcesOrder() bool {
	return slices.Contains(s.Requires, "forced-order")
}

func (s *story) firstStageEnds() bool {
	return s.startedJob(func(j *job) bool { return isPipeline(j) && endsAtOnce(j.commands[0][0]) })
}

// hasFleetingStage reports whether a pipeline has a stage that ends too soon to be in a frame.
func hasFleetingStage(j *job) bool {
	return isPipeline(j) && slices.ContainsFunc(j.commands, func(words []string) bool {
		return endsAtOnce(words[0]) || !isProbe(words[0])
	})
}

func endsAtOnce(probe string) bool { return probe == "finish" || probe == "quit" || probe == "say" }
