package diagnose

import (
	"slices"
	"strconv"
	"strings"
)

// wrongStatuses lists the symptoms that are about `$?`, whether a status step read it or a probe was given it.
func (s *story) wrongStatuses() []symptom {
	return slices.DeleteFunc(slices.Clone(s.symptoms), func(y symptom) bool {
		repeatsIt := y.kind == wrongSpeech && matches(`^"\d+"$`, y.got) &&
			(s.jobOf(y.subject).text == "say "+y.subject+" $?" || s.scripted() && s.needs("status"))
		return s.derailed() || y.kind != wrongStatus && !repeatsIt
	})
}

func misstatesStatus(s *story) bool { return len(s.wrongStatuses()) > 0 }

// undecoded reports whether the status has the exit code in its second byte, where waitpid puts it.
func undecoded(y symptom) bool {
	code, err := strconv.Atoi(strings.Trim(y.want, `"`))
	return err == nil && code > 0 && strings.Trim(y.got, `"`) == strconv.Itoa(code<<8)
}

func statusRules() []rule {
	wrong := func(s *story) bool { return s.has(wrongStatus) && !s.derailed() }
	ofJob := func(s *story) bool {
		return wrong(s) && !s.ran("wait", "trap") && s.lastAct().runs(builtins()...) == nil ||
			wrong(s) && s.resumed && s.ending != "" && s.lastAct().runs("wait") == nil
	}
	exited := func(s *story) bool { return ofJob(s) && s.ending == byExit && s.reports(wrongStatus, `^\d+$`, "") }
	const addSignal = "Use 128 + WTERMSIG on WIFSIGNALED, and 128 + WSTOPSIG on WIFSTOPPED."
	return []rule{{
		id: "raw-status", title: "`$?` is the raw status from waitpid, 256 times the exit code",
		advice:   "Decode it: WEXITSTATUS on WIFEXITED, and 128 + WTERMSIG on WIFSIGNALED.",
		shows:    func(s *story) bool { return slices.ContainsFunc(s.wrongStatuses(), undecoded) },
		explains: misstatesStatus,
	}, {
		id: "exit-code", title: "`$?` is not the command's exit code",
		advice: "Set it to WEXITSTATUS of what waitpid reported for the foreground job.",
		shows: func(s *story) bool {
			return exited(s) && !s.resumed && !s.startedJob(isPipeline) && !s.startedJob(inBackground) &&
				!s.ran(builtins()...) && !s.forcesOrder()
		},
		explains: misstatesStatus,
	}, {
		id: "signal-status", title: "The status after {or} is not 128 plus the signal's number", detail: bySignal,
		advice: addSignal,
		shows: func(s *story) bool {
			return ofJob(s) && s.ending == bySignal && !s.resumed && !s.reports(wrongStatus, `^\d+$`, "")
		},
		explains: func(s *story) bool {
			return wrong(s) && s.reports(wrongStatus, "signal|128|SIG(INT|QUIT|TERM|KILL|SEGV)", "") ||
				s.typed(`kill -l \$\?`)
		},
	}, {
		id: "signal-status", title: "The status after {or} is not 128 plus the signal's number", detail: byStop,
		advice:   addSignal,
		shows:    func(s *story) bool { return wrong(s) && s.reports(wrongStatus, "STOP|TSTP|TTIN|TTOU", "") },
		explains: func(s *story) bool { return s.sawStop() && s.typed(`=\$\?`) },
	}, {
		id: "pipeline-status", title: "A pipeline's status is not that of its last stage",
		advice: "Keep each stage's status, and use the last stage's, in whichever order they end.",
		shows:  func(s *story) bool { return ofJob(s) && s.startedJob(isPipeline) && !s.typed("pipefail") },
		explains: func(s *story) bool {
			return s.startedJob(isPipeline) && (wrong(s) || s.typed(`\$\?`) || s.misses("reported as failed", ""))
		},
	}, {
		id: "fg-status", title: "fg does not return the job's status",
		advice: "Set the status after fg as after a new foreground job.",
		shows:  func(s *story) bool { return ofJob(s) && s.resumed && !s.typed("pipefail") },
	}, {
		id: "exec-status", title: execStatusTitle, advice: execStatusAdvice,
		shows: func(s *story) bool { return wrong(s) && s.reports(wrongStatus, "^12[67]", "") && !s.ran("wait") },
	}}
}

func builtinRules() []rule {
	waits := func(s *story) bool { return s.ran("wait") && s.open() }
	return []rule{{
		id: "wait-returns-early", title: "wait returns before its jobs have ended",
		advice: "Go on calling waitpid until every job that was named, or with no operand every job, has ended.",
		shows: func(s *story) bool {
			first := slices.IndexFunc(s.events, func(e *event) bool { return matches(`^wait (%|\$!)`, e.value) })
			atOnce := first >= 0 && len(s.events[first].output) > 0 && s.did(releases) &&
				!slices.ContainsFunc(s.events[:first], func(e *event) bool { return !e.types() })
			return waits(s) && !s.pressed("^") && !s.ran("trap") &&
				(s.has(ranTooSoon) || s.reports(wrongStatus, "", "^0$") && atOnce)
		},
		explains: waits,
	}, {
		id: "wait-not-interrupted", title: "A signal does not end wait",
		advice: "When ^C or a trapped signal comes, return from wait at once, with 128 plus the signal's number.",
		shows: func(s *story) bool {
			return waits(s) && s.has(neverRan) && (s.pressed("^C") || s.ran("trap")) && s.lapsed(noPrompt, "wait")
		},
	}, {
		id: "no-cd", title: "cd does not change the folder that jobs start in",
		advice: "Call chdir in the shell itself, not in a child. Without an operand, go to $HOME.",
		shows: func(s *story) bool {
			return s.ran("cd") && s.reports(wrongSpeech, `^"in `, `^"in `) && !s.saidWhere()
		},
	}}
}
