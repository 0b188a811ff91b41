package diagnose

import "slices"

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
