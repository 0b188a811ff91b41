package diagnose

import (
	"slices"
	"strings"
)

// setStatus returns the line whose status the failed check read, and the job on it that came last before `$?`.
func (s *story) setStatus() (*job, *event) {
	reads := func(j *job) bool { return strings.Contains(j.text, "$?") }
	events := s.events
	if teller := s.first(wrongSpeech).subject; teller != "" && !s.has(wrongStatus) { // later lines set no status for it
		tells := func(e *event) bool { return slices.Contains(e.jobs, s.jobOf(teller)) }
		events = events[:slices.IndexFunc(events, tells)+1]
	}
	for _, e := range slices.Backward(events) {
		jobs := slices.DeleteFunc(slices.Clone(e.jobs), reads)
		if e.verb != "alive" && len(jobs) > 0 {
			return jobs[len(jobs)-1], e
		}
	}
	return &job{}, &event{}
}

// readStatus says which command left the wrong status, and in what case.
func readStatus(s *story) *rule {
	wrong := s.wrongStatuses()
	if len(wrong) == 0 {
		return nil
	}
	want, got := strings.Trim(wrong[0].want, `"`), strings.Trim(wrong[0].got, `"`)
	j, e := s.setStatus()
	switch {
	case j.builtin() == "wait" || s.scripted() && s.needs("wait"):
		return readWaitStatus(s, j, e, want, got)
	case s.typed(`^trap '.`) && s.did((*event).signalsShell):
		return finding("trap-status", "A trap's action changes `$?`",
			"Save the status before the action runs, and put it back afterwards.")
	case j.builtin() == "exec":
		return finding("exec-status", execStatusTitle, execStatusAdvice)
	case j.builtin() != "" && want == "nonzero":
		reason := failing(s, j, e)
		return finding("error-status-"+slug(reason), "{and} {returns|return} 0 after failing "+reason,
			"Return a status above 0 whenever any part of a builtin's work fails.").about(j.builtin())
	case j.builtin() == "fg":
		return nil
	case j.builtin() == "bg" && !e.before.has(e.before.children(), stopped):
		return finding("bg-running-job", "bg fails for a job that is already running", "Do nothing, and return 0.")
	case j.builtin() != "":
		return finding("success-status", "{and} {does|do} not return 0 where nothing is wrong",
			"Return 0 when the builtin has done its work, or had none to do.").about(j.builtin())
	case j.background:
		return finding("background-status", "Starting a job with `&` does not set `$?` to 0",
			"The status of an asynchronous list is 0, whatever ran before it.")
	case s.typed("pipefail"):
		return finding("pipefail", "With pipefail, a pipeline's status is not that of the last stage that failed",
			"Keep each stage's status until the whole job has ended, and take the last that is not 0.")
	case s.startedJob(inBackground) && s.typed(`^exit=`+got+`\b|: exit=`+got+`\b`):
		return finding("status-from-background", "A background job's end changes `$?`",
			"Store each status in its own job. Only the foreground job's becomes `$?`.")
	case matches(`[<>] `, e.value) && len(e.started()) == 0:
		return finding("redirection-status", "A failed redirection does not give a status from 1 to 125",
			"When open fails, end the command with status 1 or 2.")
	}
	return nil
}

const (
	execStatusTitle  = "A command that cannot be run does not give status 127, or 126 if it exists"
	execStatusAdvice = "When exec fails, exit with 127 for ENOENT, and otherwise with 126."
)

// failing says why a builtin had to fail.
func failing(s *story, j *job, e *event) string {
	switch {
	case strings.Contains(e.value, "/dev/full"):
		return "to write the output"
	case s.unmonitored():
		return "for want of job control"
	case strings.Contains(j.text, "NOSUCH"):
		return "to find the signal"
	case matches(`\{pid|\d{5}`, j.text):
		return "to signal a process"
	}
	return "to find the job"
}

func readWaitStatus(s *story, j *job, e *event, want, got string) *rule {
	var operands []string
	if len(j.commands) > 0 {
		operands = j.commands[0][1:]
	}
	earlier := s.events[:max(0, slices.Index(s.events, e))]
	collected := slices.ContainsFunc(earlier, func(e *event) bool { return e.runs("wait", "fg", "jobs") != nil }) ||
		e.runs("jobs") != nil
	interrupted := slices.ContainsFunc(s.after(e), func(e *event) bool { return e.signalsShell() || e.presses("^C") })
	likewise := func(s *story) bool { return s.uses("wait") && misstatesStatus(s) }
	switch {
	case interrupted:
		return finding("wait-signal-status", "When a signal ends wait, the status is not 128 plus the signal's number",
			"Return that from wait, and keep it in `$?` while the trap's action runs and afterwards.")
	case slices.Contains(operands, "-n"):
		return finding("wait-next", "`wait -n` does not return the status of the first job to end, or 127 with none",
			"Wait until any one job has ended, and return its status.")
	case len(operands) == 0 && !s.scripted():
		return finding("wait-all-status", "wait with no operand does not return 0",
			"Once every job has ended, return 0, whatever their statuses and whatever ran before.")
	case len(operands) > 1:
		return finding("wait-last-operand", "wait with several operands does not return the last one's status",
			"Wait for each operand in turn, keeping the statuses of the others meanwhile, and return just the last. "+
				"An unknown pid counts as 127.")
	case want == "127" && collected && got != "0":
		return finding("wait-remembers", "wait still knows a job whose status has already been collected",
			"Forget a job once wait, fg or jobs has dealt with its end. Another wait for it returns 127.")
	case want == "127":
		return finding("wait-unknown", "wait does not return 127 for a pid that is not the shell's child",
			"Treat such an operand as a process that ended with 127, and go on to the next. A job whose status "+
				"has been collected is such an operand too.").explaining(likewise)
	case got == "127":
		return finding("wait-forgets", forgetsTitle, forgetsAdvice).about(s.forgotten(e))
	}
	return finding("wait-status", "wait does not return the status of the job that it waited for",
		"Return the job's status as for a foreground job: its last stage's exit code, or 128 plus the signal.").
		explaining(likewise)
}

const (
	forgetsTitle  = "wait returns 127 for {and}"
	forgetsAdvice = "Keep a job's pids and status until wait has asked for them, even after its notice, and look " +
		"for a pid among all the processes of every job."
)

// forgotten says what kind of job wait did not know.
func (s *story) forgotten(wait *event) string {
	if s.scripted() || !wait.before.has(wait.before.children(), running, stopped) {
		return "a job that had already ended"
	}
	return "a job that is still there"
}

// readWait is about when wait returns.
func readWait(s *story) *rule {
	j, e := s.command("wait")
	waiting := e.verb != "" && !e.prompted && !slices.ContainsFunc(s.after(e), showedPrompt)
	switch {
	case e.verb == "":
		return nil
	case s.wantsShellTerminal() && waiting:
		return finding("wait-gives-terminal", "wait gives the job the terminal",
			"wait only waits. The job stays in the background, and the terminal with the shell.")
	case s.reports(unwantedOutput, `"z: 127"`, ""):
		return finding("wait-forgets", forgetsTitle, forgetsAdvice).about("a job that began in the foreground")
	case !waiting || !s.has(neverRan) || !slices.Contains([]string{"", aChildsChange}, s.disturbance().what):
		return nil
	case strings.HasPrefix(e.value, "("):
		return finding("wait-in-subshell", "wait in a subshell waits for the parent's jobs",
			"After the fork, empty the table of jobs: they are not the subshell's children.")
	case s.end.has(s.end.children(), stopped):
		return finding("wait-hangs-on-stop", "wait goes on waiting for a job that is stopped",
			"With job control, wait only while the job is running.")
	case len(j.commands[0]) > 1 && s.end.has(s.end.children(), running):
		return finding("wait-for-others", "wait with an operand goes on waiting while other processes run",
			"Return once the job or process that the operand names has ended, or at once if there is none.")
	}
	return finding("wait-hangs", "wait does not return, though nothing is left to wait for",
		"Look at the jobs' states before each sleep, with SIGCHLD blocked, and stop at ECHILD.")
}

// readLastPID is about `$!`.
func readLastPID(s *story) *rule {
	if !s.typed(`^say .*\$!`) || !s.has(wrongSpeech) {
		return nil
	}
	uses := func(s *story) bool { return s.typed(`\$!`) && s.open() || s.scripted() && s.needs("last-pid") }
	if s.ran("bg") {
		return finding("bg-last-pid", "bg does not set `$!` to the job that it resumes",
			"Set it to the pid of the job's last stage, as `&` does.")
	}
	return finding("last-pid", "`$!` is not the pid of the last background job",
		"Set it to the pid of the job's last stage whenever a job starts in the background, and at no other time.").
		explaining(uses)
}
