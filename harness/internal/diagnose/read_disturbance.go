package diagnose

import (
	"slices"
	"strings"
)

// readDisturbance puts a failure down to what disturbed the shell before it.
func readDisturbance(s *story) *rule {
	d := s.disturbance()
	outcome, advice := s.outcome(d)
	if d.what == "" || outcome == "" || s.failedBefore(d.event) {
		return nil
	}
	id := "disturbed-" + slug(d.during+" "+outcome)
	return finding(id, "{or} "+d.during+" "+outcome, advice).about(d.what)
}

// failedBefore reports whether a plain command that never ran was over before an event: the shell had prompted.
func (s *story) failedBefore(e *event) bool {
	j := s.jobOf(s.first(neverRan).subject)
	earlier := s.events[:slices.Index(s.events, e)]
	return slices.ContainsFunc(earlier, func(e *event) bool {
		return e.prompted && len(e.jobs) == 1 && e.jobs[0] == j && matches(`^\w+ \w[\w =]*&?$`, e.value)
	})
}

// outcome says what came of a disturbance, and what should have.
func (s *story) outcome(d disturbance) (outcome, advice string) {
	const retry = "A call that a signal interrupts fails with EINTR. Unless the signal is meant to end it, make the " +
		"call again, and keep what has been read so far."
	const abandon = "On SIGINT, give up the call that was interrupted, drop the rest of the line, and prompt again."
	interrupts := d.what == "^C"
	final := interrupts || d.what == "^Z" || d.what == aHangup || d.what == "SIGTERM" && s.scripted()
	prompted := d.event != nil && (d.event.prompted || slices.ContainsFunc(s.after(d.event), showedPrompt))
	subject := s.first(wrongState, wrongOwner, wrongGroup).subject
	later := d.event != nil && subject != "" && subject != shell && d.event.before.find(subject).State == gone
	switch {
	case later && !s.unresponsive() && !s.scripted() && d.during != readingLine && d.during != awaitingJob:
		return "leaves later jobs without their group, the terminal or its keys", "Restore job control on every way " +
			"out, including a jump from a signal handler."
	case s.reports(wrongExit, "^SIG", "") && !s.has(ranTooSoon):
		return "makes the shell exit, where the signal should kill it", "Set the signal back to SIG_DFL, unblock it " +
			"and raise it, so that the shell's parent can tell."
	case s.wantsShellGone():
		return "does not end the shell", "Leave on SIGHUP, whatever call it interrupts, and when the terminal gives " +
			"EIO. A shell that is not interactive keeps the default actions of SIGINT, SIGQUIT and SIGTERM."
	case s.shellGone() && d.what != aHangup && (!s.scripted() || s.wronged(isAlive, isOver) == ""):
		return "ends the shell", "Look at the shell's action for that signal at that point. A read that fails with " +
			"EINTR is not the end of input."
	case s.shellIs(running, stopped):
		return "stops the shell", "An interactive shell keeps SIGTSTP, SIGTTIN and SIGTTOU ignored throughout."
	case s.shellIs(stopped, running):
		return "does not stop the shell", "Without job control, leave SIGTSTP at its default action."
	case s.has(deafJob, wrongBlocked):
		return "leaves signals blocked or ignored for later jobs", "Restore the mask and the actions on every way " +
			"out, including a jump from a signal handler."
	case s.has(ranTooSoon) && final:
		return "does not keep the commands that follow from running", "Once the signal has come, run nothing more " +
			"of what was being read or run."
	case s.has(ranTooSoon):
		return "cuts it short, so that what follows runs too soon", retry
	case s.unresponsive() && interrupts && !prompted:
		return "does not bring the shell back to its prompt", "Catch SIGINT without SA_RESTART, and look for it " +
			"after EINTR and between commands. " + abandon
	case s.unresponsive():
		return "leaves the shell unable to run the next command", "Look at what the shell is left waiting for, and " +
			"at what it restores on that way out: descriptors, the terminal and the signal mask."
	case s.has(neverRan, wrongSpeech) && d.during == readingLine && interrupts:
		return "spoils the next line", abandon
	case s.has(neverRan, wrongSpeech) && d.during == readingLine:
		return "loses input", retry
	case s.has(neverRan):
		return "keeps a command that should follow from running", retry
	case s.has(wrongSpeech):
		return "loses or changes the text that it should pass on", retry
	case s.wronged(isAlive, isOver) != "" && d.during != awaitingJob:
		return "ends a process that it should spare", "Pass the signal on to no job that is in the background."
	case (s.wronged(isOver, isAlive) != "" || s.has(processesLeft)) && matches(`^\^[C\\]`, d.what) &&
		d.during != readingLine && d.during != awaitingJob:
		return "does not end the commands that run", childActions
	case s.wronged(stopped, running) != "" && d.what == "^Z" && d.during != awaitingJob && d.during != readingLine:
		return "does not stop the command that runs", childActions
	}
	return "", ""
}

const childActions = "Set the keys' signals back to SIG_DFL in every child, subshells included, and leave the " +
	"terminal with the group that it is in."

func showedPrompt(e *event) bool { return e.prompted }

func slug(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return strings.ContainsRune(" ,`'", r)
	}), "-")
}
