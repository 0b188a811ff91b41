package diagnose

import (
	"slices"
	"strings"
)

// readNotice is about what the shell prints of its own accord, and what fg and bg print.
func readNotice(s *story) *rule {
	y := s.output()
	act := s.lastAct()
	j, _ := s.command("fg", "bg")
	switch {
	case s.first(wrongFile).subject == "out" && s.typed(`%7 > out`), s.typed(`%7 > out`) && y.kind == missingOutput:
		return finding("error-stream", "A builtin's error message does not go to standard error alone",
			"Write errors to descriptor 2, and nothing to descriptor 1.")
	case y.kind == "" || s.lister() != "":
		return nil
	case y.kind == unwantedOutput:
		return readUnwantedNotice(s, y)
	case s.typed(`^exec >`) && !matches(`\[\d`, y.got):
		return finding("notice-stream", "{and} {does|do} not go to standard error",
			"Write what the shell says about jobs of its own accord to descriptor 2.").about(noticeKind(y))
	case strings.Contains(y.want, "core-dumped"):
		return finding("core-unreported", "The report of a job's death does not say that it dumped core",
			"Test WCOREDUMP, and add `(core dumped)`.")
	case j.builtin() != "" && (act.runs("fg", "bg") != nil || s.typed(`^[fb]g .*>`)):
		return finding("resume-output", "{and} {does|do} not print what it should on standard output",
			"fg prints the command alone, and bg `[NUMBER] COMMAND`.").about(j.builtin())
	case y.kind == miscountedLines:
		return finding("notices-miscounted", "Changes in jobs are not each reported exactly once",
			"Mark each job when it changes. Before a prompt, print every marked job, and unmark it.")
	case s.typed(`^set (-b|-o notify)`) || s.needs("notify"):
		return mistimed("not at once under `set -b`")
	case strings.Contains(y.want, "the command") && y.lineOfJob() != "":
		return finding("notice-text", "The report of a change in a job does not show its command as it was typed",
			"Keep the job's text from when it starts, in the foreground too, and print it after the state.")
	case matches(`reported as`, y.want) && stateIn(y.lineOfJob()) != "":
		return finding("notice-state", "A notice gives a job the wrong state: {and}",
			"Choose the word from the status of the job's last stage, or from its stop.").
			about(strings.ToLower(submatch("("+saysEnded+"|"+saysStopped+"|"+saysRunning+")", y.lineOfJob())) +
				" for one that is " + submatch(`reported as (\w+)`, y.want))
	case matches(`reported as`, y.want):
		return finding("notice-lost", "A change in a job is not reported",
			"Mark the job at each change, and keep the mark and the job until the notice has been printed.")
	case strings.HasPrefix(y.want, "a match for") && s.needs("notices"):
		return finding("notice-layout", "Notices do not have the layout of POSIX",
			"Print them as jobs does: `[NUMBER] MARKER STATE COMMAND`.")
	case s.typed(`\$-`):
		return finding("monitor-flag", "`$-` does not show the option m in an interactive shell",
			"Turn the option on at the start, when the shell takes up job control.")
	}
	return nil
}

func mistimed(when string) *rule {
	return finding("notice-timing", "A change in a job is reported at the wrong time: {and}",
		"Record the change when the job is reaped. Print it then if `set -b` is on, and else before the next prompt.").
		about(when)
}

// reportsUnasked fits an event after which the shell spoke of a job, though no line was typed and it did not prompt.
func reportsUnasked(e *event) bool { return !e.types() && !e.prompted && e.answered(`(?m)^\[\d`) }

func noticeKind(y symptom) string {
	if strings.Contains(y.want, "reported as") {
		return "the report of a change in a job"
	}
	return "the announcement of a job"
}

func readUnwantedNotice(s *story, y symptom) *rule {
	const quiet = "Describe the signal that killed a foreground job, unless it is SIGINT or SIGPIPE."
	changed := slices.ContainsFunc(s.events, func(e *event) bool {
		return len(e.changed(running, stopped, zombie, gone)) > 0
	})
	switch {
	case matches(`(?i)pipe`, y.want):
		return finding("loud-signal", "The shell reports a job's death by {or}", quiet).about("SIGPIPE")
	case strings.Contains(y.want, "reported as killed") && s.pressed("^C"):
		return finding("loud-signal", "The shell reports a job's death by {or}", quiet).about("SIGINT")
	case strings.Contains(y.want, "core-dumped"):
		return finding("core-misreported", "A job is said to have dumped core when it has not",
			"Add `(core dumped)` only on WCOREDUMP.")
	case s.scripted():
		return finding("script-announces", "A script announces its background commands",
			"Print `[NUMBER] PID` only in an interactive shell.")
	case s.ran("disown"):
		return finding("disowned-reported", "The end of a disowned job is reported", "Reap it without a word.")
	case !matches(`^job \d|reported as`, y.want):
		return nil
	case s.unmonitored():
		return finding("notice-without-monitor", "Without job control, `set -b` still reports a job's end at once",
			"Report at once only while both options are on.")
	case !changed:
		return finding("notice-of-nothing", "A job is reported although it has not changed",
			"Report a job only after waitpid has reported a change in it.")
	case !s.last(anyEvent).types():
		return mistimed("at once without `set -b`")
	}
	return finding("notice-needless", "A job is reported again, or in a state that it is not in",
		"Unmark a job when its change has been printed, and choose the word from its status.")
}
