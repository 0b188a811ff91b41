package diagnose

import (
	"slices"
	"strings"
)

// disturbance is something that reached the shell while it was busy with something else.
type disturbance struct {
	what, during string
	event        *event
}

// What may reach the shell, besides keys and named signals.
const (
	aResize        = "a resize"
	aHangup        = "a hang-up"
	aTrappedSignal = "a trapped signal"
	aChildsChange  = "a change in a background job"
)

// The shell's two usual activities.
const (
	readingLine = "while the shell reads a command"
	awaitingJob = "while a foreground job runs"
)

// disturbance returns the first that came during an unusual activity, or else the last. It is empty if none came.
func (s *story) disturbance() (found disturbance) {
	for i, e := range s.events {
		d := disturbance{what: s.arrival(e), during: s.activity(i), event: e}
		switch {
		case d.what == "" || (d.during == awaitingJob || d.during == readingLine) && e.verb == "key" &&
			e.before.ownedBy(e.before.children()...):
		case d.during != readingLine && d.during != awaitingJob:
			return d
		case d.during == readingLine && d.what == aChildsChange && !s.midLine(i):
		case found.what == "" || !slices.Contains([]string{"^C", "SIGCONT"}, d.what):
			found = d // those two are how a scenario recovers from the one before
		}
	}
	return found
}

// arrival names what an event brought the shell unasked, or is "".
func (s *story) arrival(e *event) string {
	switch {
	case e.verb == "key":
		return submatch(`(\^[CZD\\])`, e.value)
	case e.verb == "resize", e.signalsShell() && e.signal() == "WINCH":
		return aResize
	case e.verb == "hangup", e.signalsShell() && e.signal() == "HUP":
		return aHangup
	case e.signalsShell() && s.typed(`^trap '.+' .*`+e.signal()):
		return aTrappedSignal
	case e.signalsShell():
		return "SIG" + e.signal()
	}
	waitedFor := func(name string) bool {
		return e.before.ownedBy(name) && (!s.scripted() || !s.needs("background") || !s.needs("read"))
	}
	changed := e.changed(running, stopped, zombie, gone)
	if !e.types() && len(changed) > 0 && !slices.ContainsFunc(changed, waitedFor) {
		return aChildsChange
	}
	return ""
}

// pending returns the input since the last prompt before an event.
func (s *story) pending(at int) (input []*event) {
	for _, e := range s.events[:at] {
		switch {
		case e.prompted:
			input = nil
		case e.types() && s.prompt == "":
			input = []*event{e}
		case e.types():
			input = append(input, e)
		}
	}
	return input
}

// midLine reports whether part of a command had been typed before an event.
func (s *story) midLine(at int) bool { return len(s.pending(at)) > 0 }

// activity says what the shell was doing when an event came.
func (s *story) activity(at int) string {
	if s.scripted() {
		return s.scriptActivity()
	}
	input := s.pending(at)
	if len(input) == 0 || len(input[0].jobs) == 0 {
		return readingLine
	}
	for _, form := range []struct{ pattern, during string }{
		{`<<|\|$`, readingLine},
		{`^PS\d=`, "while a command in the prompt runs"},
		{`\$\(`, "during a command substitution"},
		{`\| *read\b`, "in a pipeline that ends in `read`"},
		{`(^|; )read\b`, "during `read`"},
		{`(^|; )wait\b`, "during `wait`"},
		{`[<>] \S*fifo`, "while a redirection waits to open a FIFO"},
		{`^kill .*(\$\$|:shell\})`, "during a trap's action"},
		{`^\(`, "in a subshell"},
		{`(^|; )(while|until) `, "in a loop of builtins"},
		{`^for `, "in a loop"},
		{`^f\b`, "in a function"},
		{`^\. `, "in a file that `.` runs"},
	} {
		if matches(form.pattern, input[0].value) {
			return form.during
		}
	}
	return awaitingJob
}

func (s *story) scriptActivity() string {
	switch {
	case s.needs("startup-file"):
		return "in a start-up file"
	case s.needs("command-option"):
		return "under `-c`"
	case s.needs("monitor"):
		return "in a script under `set -m`"
	}
	return "in a script"
}

// readDisturbance puts a failure down to what disturbed the shell before it.
func readDisturbance(s *story) *rule {
	d := s.disturbance()
	outcome, advice := s.outcome(d)
	if d.what == "" || outcome == "" {
		return nil
	}
	id := "disturbed-" + slug(d.during+" "+outcome)
	return finding(id, "{or} "+d.during+" "+outcome, advice).about(d.what)
}

// outcome says what came of a disturbance, and what should have.
func (s *story) outcome(d disturbance) (outcome, advice string) {
	const retry = "A call that a signal interrupts fails with EINTR. Unless the signal is meant to end it, make the " +
		"call again, and keep what has been read so far."
	const abandon = "On SIGINT, give up the call that was interrupted, drop the rest of the line, and prompt again."
	interrupts := d.what == "^C"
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
	case s.has(ranTooSoon) && (interrupts || d.what == "^Z" || d.what == aHangup || d.what == "SIGTERM" && s.scripted()):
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
