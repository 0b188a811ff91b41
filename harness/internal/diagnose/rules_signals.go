package diagnose

import (
	"slices"
	"strings"
)

// watchedSignals lists the signals that a shell is likely to pass on by mistake.
func watchedSignals() []string {
	return []string{"INT", "QUIT", "TSTP", "TTIN", "TTOU", "TERM", "HUP", "PIPE", "CHLD", "CONT", "WINCH", "USR1",
		"ALRM"}
}

// reliesOn reports whether a job was meant to get the signal.
func (s *story) reliesOn(signal string) bool {
	if s.did(func(e *event) bool {
		return e.signal() == signal && e.value != "" &&
			!matches(`to: shell\b`, e.value)
	}) ||
		s.typed(`(raise=|killpg=|kill -(s )?)`+signal) {
		return true
	}
	inBack := s.startedJob(inBackground) || s.ran("bg", "kill")
	switch signal {
	case "INT":
		return s.pressed("^C", "^G")
	case "QUIT":
		return s.pressed(`^\`)
	case "TSTP":
		return s.pressed("^Z", "^X")
	case "TERM":
		return s.ran("kill")
	case "TTIN":
		return inBack && s.typed(`\b(reader|read|lines|less)\b|\{shell\}`)
	case "TTOU":
		return inBack && s.typed(`modes=|\b(ask|less|vi)\b`)
	case "PIPE":
		return s.typed("flood")
	case "HUP":
		return s.did(func(e *event) bool { return e.verb == "hangup" }) || s.ran("exit") || s.sent("HUP")
	case "CONT":
		return s.typed("=CONT")
	case "WINCH":
		return s.typed("=WINCH")
	}
	return false
}

// inherits reports whether a job was seen to ignore or block a signal that it should not.
func (s *story) inherits(kind symptomKind, signal string) bool {
	listed := func(list string) bool { return slices.Contains(strings.Split(list, ", "), signal) }
	if s.finds(kind, func(y symptom) bool { return listed(y.got) && !listed(y.want) }) {
		return true
	}
	holds := func(name string) bool {
		p := s.end.find(name)
		return kind == wrongIgnored && slices.Contains(p.Ignored, signal) ||
			kind == wrongBlocked && slices.Contains(p.Blocked, signal)
	}
	if s.finds(deafJob, func(y symptom) bool { return listed(y.got) && holds(y.subject) }) {
		return true
	}
	// Or a job that the signal should have changed was found that way, and had not been told to be.
	if !s.reliesOn(signal) || s.typed(`ignore=|trap |set \+m`) || !s.dynamic() {
		return false
	}
	return slices.ContainsFunc(s.end.having(s.end.children(), running), func(name string) bool {
		j := s.jobOf(name)
		return len(j.commands) > 0 && isProbe(j.commands[0][0]) && holds(name) &&
			(slices.Contains(s.left(running), name) || s.end.ownedBy(name) && s.unanswered())
	})
}

// onlyIn reports whether every process that was found with the wrong signals fits.
func (s *story) onlyIn(kind symptomKind, fits func(s *story, name string) bool) bool {
	return !slices.ContainsFunc(s.symptoms, func(y symptom) bool {
		faulted := y.kind == kind || y.kind == deafJob || y.kind == wrongState && y.got == running
		return faulted && !fits(s, y.subject)
	})
}

// startedIn reports whether some process of a job fits.
func (s *story) startedIn(fits func(s *story, name string) bool) bool {
	return len(s.jobs) == 0 || s.startedJob(func(j *job) bool {
		return slices.ContainsFunc(j.stages, func(name string) bool { return fits(s, name) })
	})
}

func builtinFails(e *event) bool {
	return e.runs(builtins()...) != nil && e.answered(saysNoJob+"|"+saysRefusal)
}

func inheritedSignalRules() (rules []rule) {
	type scope struct {
		id, who string
		fits    func(s *story, name string) bool
	}
	// The narrowest scope that holds for all the evidence names the cause.
	scopes := []scope{
		{"after-error-jobs", "After a builtin has failed, jobs start",
			func(s *story, _ string) bool { return s.did(builtinFails) }},
		{"non-jobs", "Programs that are not jobs (after exec or `set +m`, or in a substitution) start",
			func(s *story, _ string) bool { return s.typed(`^exec \w|\$\(|set \+m`) }},
		{"script-jobs", "Commands of a script, or after exec, start",
			func(s *story, _ string) bool { return s.runsScript() || s.typed(`^exec \w`) }},
		{"after-builtin-jobs", "After fg or bg, jobs start",
			func(s *story, _ string) bool { return s.ran("fg", "bg") }},
		{"late-stages", "Later stages of a pipeline start", func(s *story, name string) bool {
			return slices.Index(s.jobOf(name).stages, name) > 0
		}},
		{"background-jobs", "Background jobs start",
			func(s *story, name string) bool { return s.jobOf(name).background }},
		{"jobs", "Jobs start", func(*story, string) bool { return true }},
	}
	for _, form := range []struct {
		kind         symptomKind
		word, advice string
	}{
		{wrongIgnored, "ignored",
			"In every child, before exec, set each signal that the shell ignores back to SIG_DFL. " +
				"An ignored signal stays ignored across exec."},
		{wrongBlocked, "blocked",
			"In every child, before exec, restore an empty mask with sigprocmask. The mask is kept " +
				"across fork and exec."},
	} {
		for _, in := range scopes {
			base := rule{id: in.id + "-start-" + form.word, title: in.who + " with {and} " + form.word,
				advice: form.advice}
			for _, signal := range watchedSignals() {
				base.given = func(all *run) bool {
					seen := slices.ContainsFunc(all.failures, func(s *story) bool { return s.has(form.kind, deafJob) })
					return in.id == "jobs" || seen && !slices.ContainsFunc(all.failures, func(s *story) bool {
						return s.inherits(form.kind, signal) && !s.onlyIn(form.kind, in.fits)
					})
				}
				rules = append(rules, base.with("SIG"+signal,
					func(s *story) bool { return s.inherits(form.kind, signal) },
					func(s *story) bool {
						return s.reliesOn(signal) && s.open() && s.resisted(signal) && s.startedIn(in.fits)
					}))
			}
		}
	}
	return rules
}

// resisted reports whether the story goes as it would if the signal had had no effect.
func (s *story) resisted(signal string) bool {
	keys := map[string]string{"INT": "^C", "QUIT": `^\`, "TSTP": "^Z"}
	pressedOnJob := s.did(func(e *event) bool {
		return keys[signal] != "" && e.presses(keys[signal]) &&
			e.after.has(e.before.having(e.before.owners(), running), running)
	})
	if keys[signal] != "" && s.pressed(keys[signal]) && !s.sent(signal) {
		return pressedOnJob
	}
	return true
}

func shellSignalRules() (rules []rule) {
	const ignore = "An interactive shell ignores SIGQUIT, SIGTERM, SIGTSTP, SIGTTIN and SIGTTOU, and catches or " +
		"ignores " +
		"SIGINT. Set them back to SIG_DFL in each child."
	heeds := rule{id: "shell-heeds-signals", title: "{or} ends or stops the shell itself", advice: ignore}
	for _, signal := range []string{"INT", "QUIT", "TERM", "TSTP", "TTIN", "TTOU"} {
		rules = append(rules, heeds.with("SIG"+signal, func(s *story) bool {
			return s.diedOf(signal) || s.lapsed(shellStopped, signal) ||
				signal == "TTOU" && s.lapsed(shellStopped, onTerminal)
		}, func(s *story) bool {
			return strings.HasSuffix(s.shellEnd(), "SIG"+signal) ||
				strings.HasPrefix(signal, "T") && signal != "TERM" &&
					(s.end.find(shell).State == stopped || s.nested()) && s.open()
		}))
	}
	return rules
}

// diedOf reports whether a signal that was sent to the shell killed it, or made it exit with no
// job to account for that.
func (s *story) diedOf(signal string) bool {
	if strings.Contains(s.shellEnd(), "killed") {
		return s.lapsed(shellDied, signal) && strings.HasSuffix(s.shellEnd(), "SIG"+signal)
	}
	e := s.fatalEvent()
	return s.lapsed(shellDied, signal) && (e.signalsShell() || len(e.before.children()) == 0)
}

func keyRules() (rules []rule) {
	missed := rule{
		id: "key-not-forwarded", title: "The shell keeps the terminal, and does not pass {or} on to the foreground job",
		advice: "Give the job the terminal with tcsetpgrp, or else catch the signal and send it on with " +
			"kill(-pgid, signal).",
	}
	for _, key := range []string{"^C", "^Z", `^\`} {
		kept := func(s *story) bool {
			return s.lapsed(keptTerminal, onLaunch) && s.lapsed(keyMissed, key) && s.dynamic() && !s.resumed
		}
		rules = append(rules, missed.with(key, kept, func(s *story) bool {
			return s.pressed(key) && s.open() && s.lapsed(keptTerminal)
		}))
	}
	return append(rules, rule{
		id: "key-not-forwarded-after-fg", title: "^C and ^Z do not reach a job that fg has resumed",
		advice:   "In fg, give the job the terminal, or record it as the foreground job that signals are passed on to.",
		shows:    func(s *story) bool { return s.lapsed(keptTerminal, onFg) && s.lapsed(keyMissed) && s.dynamic() },
		explains: func(s *story) bool { return s.ran("fg") && s.pressed("^") && s.open() },
	}, rule{
		id: "key-as-other-signal", title: "The shell answers ^C or ^Z with a signal that the job cannot catch",
		advice: "Pass on the very signal that came: SIGINT and not SIGKILL, SIGTSTP and not SIGSTOP.",
		shows: func(s *story) bool {
			return s.lapsed(keptTerminal) && s.typed("(catch|ignore)=") && s.pressed("^") &&
				s.reports(wrongState, running, "gone|stopped|zombie")
		},
		explains: func(s *story) bool {
			return s.typed("(catch|ignore|on)=") && (s.pressed("^") || s.sent("INT|TSTP")) && s.open()
		},
	}, rule{
		id: "key-to-leader", title: "The shell passes a key's signal on to some of the job's processes only",
		advice: "Send it to the whole group: kill(-pgid, signal), with the minus sign.",
		shows:  func(s *story) bool { return s.lapsed(onlyLeader, "key") || s.lapsed(onlyStages, "key") },
	}, rule{
		id: "key-to-background", title: "^C or ^Z reaches background jobs too",
		advice: "Signal only the foreground job's group, and nothing when there is no foreground job.",
		shows:  func(s *story) bool { return s.lapsed(keyStrayed) && s.dynamic() },
		explains: func(s *story) bool {
			return s.open() && s.interrupted() && s.reports(wrongState, "running|stopped", "gone|zombie")
		},
	}, rule{
		id: "line-goes-on", title: "After {or} the shell goes on with the rest of the line", detail: "^C",
		advice: "When a foreground job is killed by SIGINT or stops, drop what is left of the list, loop or function.",
		shows:  func(s *story) bool { return s.has(ranTooSoon) && s.pressed("^C") && s.typed(`[;(]|\|\||&&| script$`) },
	}, rule{
		id: "line-goes-on", title: "After {or} the shell goes on with the rest of the line", detail: "^Z",
		advice: "When a foreground job is killed by SIGINT or stops, drop what is left of the list, loop or function.",
		shows: func(s *story) bool {
			return s.has(ranTooSoon) && s.pressed("^Z") && !s.pressed("^C") && !s.ran("fg") && s.typed(`[;(]|\|\||&&`)
		},
	})
}
