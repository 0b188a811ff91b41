package diagnose

import (
	"slices"
	"strconv"
	"strings"

	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/lazy"
	"jobproof/harness/internal/result"
)

// event is a step that acted on the session, with the state on either side.
type event struct {
	verb, value   string
	jobs          []*job // if a line was typed
	before, after frame
	shown         []string // the new lines on the screen
	output        []string // what the shell printed, without the echo and the probes' words
	prompted      bool     // the output has a prompt
}

var (
	roundSuffix = lazy.Regexp(`  \(round \d+ of \d+\)$`)
	comment     = lazy.Regexp(`  +# .*`)
	signalStep  = lazy.Regexp(`name: *(?:SIG)?(\w+)`)
	probeSpeech = lazy.Regexp(`^([a-z]|status): `)
	keyEcho     = lazy.Regexp(`^(\^.)+`)
)

// readStep splits a step's source into its verb and value.
func readStep(text string) (verb, value string) {
	text = comment().ReplaceAllString(roundSuffix().ReplaceAllString(text, ""), "")
	verb, value, _ = strings.Cut(strings.TrimLeft(text, "{- "), ":")
	value = strings.TrimSpace(value)
	if bare, err := strconv.Unquote(value); err == nil {
		return verb, bare
	}
	if len(value) > 1 && value[0] == '\'' && value[len(value)-1] == '\'' {
		return verb, strings.ReplaceAll(value[1:len(value)-1], "''", "'")
	}
	return verb, value
}

// readEvents keeps the steps that act. A check that waited may see more happen,
// so an event ends with the last frame before the next one.
func readEvents(frames []result.Frame) (events []*event) {
	for i := 1; i < len(frames); i++ {
		verb, value := readStep(frames[i].StepText)
		switch verb {
		case "type", "send", "key", "release", "tell", "signal", "resize", "hangup", "foreground", "status":
			e := &event{verb: verb, value: value, before: frame(frames[i-1])}
			if verb == "type" || verb == "send" && strings.HasSuffix(value, "\r") {
				e.jobs = readLine(strings.ReplaceAll(value, "\r", ";"))
			}
			events = append(events, e)
		case "alive":
			events = append(events, &event{verb: verb, jobs: readLine(judge.AliveLine), before: frame(frames[i-1])})
		}
		if len(events) > 0 {
			events[len(events)-1].after = frame(frames[i])
		}
	}
	for i, e := range events {
		e.shown = shownBy(e, events[:i])
		e.output = e.readOutput()
	}
	return events
}

// shownBy returns the lines that an event added to the screen. When a full-screen
// program leaves, they continue the screen from before it started.
func shownBy(e *event, earlier []*event) []string {
	for _, other := range slices.Backward(append(slices.Clip(earlier), e)) {
		lines, continues := newLines(other.before.Screen, e.after.Screen)
		switch {
		case continues && other != e && other.types() && len(lines) > 0:
			return lines[1:] // the line that started the program
		case continues:
			return lines
		}
	}
	return e.after.Screen
}

func (e *event) readOutput() (output []string) {
	lines := e.shown
	echoes := e.types() && (e.verb != "type" || strings.TrimSpace(e.value) != "")
	if echoes && len(lines) > 0 {
		lines = lines[1:]
	}
	for _, line := range lines {
		line = strings.TrimSpace(keyEcho().ReplaceAllString(strings.TrimSpace(line), ""))
		if line != "" && !probeSpeech().MatchString(line) {
			output = append(output, line)
		}
	}
	return output
}

// newLines returns what has been added to a screen, which may have scrolled.
func newLines(before, after []string) (lines []string, continues bool) {
	for ; len(before) > 0; before = before[1:] {
		last := len(before) - 1
		if len(after) <= last || !slices.Equal(before[:last], after[:last]) {
			continue
		}
		rest, grew := strings.CutPrefix(after[last], before[last])
		switch {
		case grew && rest == "":
			return after[last+1:], true
		case grew:
			return append([]string{rest}, after[last+1:]...), true
		case last > 0: // an editor has redrawn the line
			return after[last:], true
		}
	}
	return nil, false
}

func (e *event) probeSpoke() bool { return slices.ContainsFunc(e.shown, probeSpeech().MatchString) }

func (e *event) types() bool {
	return e.verb == "type" || e.verb == "send" || e.verb == "status" || e.verb == "alive"
}

// runs returns the job in which the event typed one of these builtins, or nil.
func (e *event) runs(builtins ...string) *job {
	for _, j := range e.jobs {
		if slices.Contains(builtins, j.builtin()) {
			return j
		}
	}
	return nil
}

func (e *event) presses(key string) bool { return e.verb == "key" && strings.Contains(e.value, key) }

// signal returns the name of the signal that the event sent from outside, or "".
func (e *event) signal() string {
	if found := signalStep().FindStringSubmatch(e.value); found != nil && e.verb == "signal" {
		return strings.ToUpper(found[1])
	}
	return ""
}

func (e *event) signalsShell() bool { return e.verb == "signal" && strings.Contains(e.value, shell) }

// changed lists the processes that were in one state before the event, and are in another after it.
func (e *event) changed(from string, to ...string) (names []string) {
	for _, p := range e.before.Processes {
		if p.State == from && slices.Contains(to, e.after.stateOfPID(p.PID)) {
			names = append(names, p.Name)
		}
	}
	return names
}

// started lists the processes that are new after the event.
func (e *event) started() []result.Process {
	return slices.DeleteFunc(slices.Clone(e.after.Processes), func(p result.Process) bool {
		return e.before.stateOfPID(p.PID) != gone
	})
}
