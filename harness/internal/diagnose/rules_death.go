package diagnose

import (
	"slices"
	"strings"
)

// fatalEvent returns the event during which the shell ended.
func (s *story) fatalEvent() *event {
	return s.last(func(e *event) bool { return slices.Contains(e.changed(running, zombie, gone), shell) })
}

func crashed(s *story) bool { return matches("SIG(SEGV|ABRT|BUS|ILL|FPE)", s.shellEnd()) }

// changesChild fits an event that stops, continues or ends a child, without a line for the shell to run.
func changesChild(e *event) bool {
	return !e.types() && e.verb != "" && !e.signalsShell() && e.verb != "hangup" && e.verb != "resize" &&
		!e.presses("^D") && (e.verb != "key" || !e.before.ownedBy(shell)) && len(e.before.children()) > 0
}

// readCrash says on what the shell crashed, where no rule knows why.
func readCrash(s *story) *rule {
	if !crashed(s) {
		return nil
	}
	return finding("crash", "The shell crashes after {or}", whereItCrashes).about(occasionOf(s.fatalEvent()))
}

const whereItCrashes = "The trace shows the line at which it crashes, if the shell was built with -g."

func deathRules() []rule {
	crashesOn := func(fits func(*event) bool) func(*story) bool {
		return func(s *story) bool { return crashed(s) && fits(s.fatalEvent()) }
	}
	namesJob := func(e *event) bool { return e.runs("fg", "bg", "kill", "stop", "jobs", "wait") != nil }
	exited := func(s *story) bool { return s.lapsed(shellDied) && strings.HasPrefix(s.shellEnd(), "exited") }
	return []rule{{
		id: "crash-on-empty-line", title: "An empty line crashes the shell",
		advice:   "Check that the line has a first word before you use it.",
		shows:    crashesOn(func(e *event) bool { return e.verb == "type" && strings.TrimSpace(e.value) == "" }),
		explains: func(s *story) bool { return crashed(s) && s.typed(`^\s*$|^\r`) },
	}, {
		id: "crash-on-missing-job", title: "Naming a job that does not exist crashes the shell",
		advice: "Check the result of looking a job up before you use it, and print an error if there is none.",
		shows: crashesOn(func(e *event) bool {
			return namesJob(e) && (matches(`[% ](7|\d{3,})\b`, e.value) ||
				!e.before.has(e.before.children(), running, stopped))
		}),
		explains: crashesOn(namesJob),
	}, {
		id: "crash-on-child", title: "The shell crashes when a job stops or ends",
		advice: "Look at what it does with the pid that waitpid returns: the job may not be in the table. " +
			whereItCrashes,
		shows:    crashesOn(changesChild),
		explains: crashesOn(func(e *event) bool { return len(e.jobs) > 0 && len(e.jobs[0].stages) > 0 }),
	}, {
		id: "waitpid-error-fatal", title: "The shell exits because waitpid has nothing to report",
		advice: "A result of 0, or of -1 with ECHILD or EINTR, is no error. Stop the loop, or call it again.",
		shows: func(s *story) bool {
			return exited(s) && s.fatalEvent().answered(`(?i)\bwait(pid|4)?\b|no child processes`) && !s.ran("wait")
		},
	}, {
		id: "exits-on-child", title: "The shell exits when a job stops or ends",
		advice: "SIGCHLD can make read fail with EINTR, which is not the end of input. Read again, or use SA_RESTART.",
		shows:  func(s *story) bool { return exited(s) && changesChild(s.fatalEvent()) && !s.typed("nonblock|modes=") },
	}}
}
