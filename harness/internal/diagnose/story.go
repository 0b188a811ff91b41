package diagnose

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"jobproof/harness/internal/result"
)

// story is the evidence in one failure.
type story struct {
	*result.Result
	start, end frame
	prompt     string // empty if the shell shows none
	events     []*event
	jobs       []*job // all that were typed
	symptoms   []symptom
	lapses     []lapse
	// ending is how the last foreground job left the foreground, and resumed whether fg had put it there.
	ending  string
	resumed bool
	// modesLeftBy is the latest ending of a job that had changed the terminal's modes.
	modesLeftBy string
}

func readStory(r *result.Result) *story {
	s := &story{Result: r}
	if r.Failure == nil {
		return s
	}
	s.symptoms = readSymptoms(r.Failure.Problems)
	if frames := r.Failure.Frames; len(frames) > 0 {
		s.start, s.end = frame(frames[0]), frame(r.Failure.Last())
		s.events = readEvents(frames)
		if slices.ContainsFunc(r.Failure.Problems, func(problem string) bool {
			return strings.HasPrefix(problem, "^C must")
		}) {
			s.events = append(s.events, &event{verb: "key", value: "^C", before: s.end,
				after: s.end}) // within an alive step
		}
	}
	replay(s)
	return s
}

// length is how much a reader has to take in: the steps, their words, and a race
// or a program other than a probe. A failure in a precondition counts as longer, since its title
// is about something else.
func (s *story) length() int {
	const step, unusual, precondition = 10, 30, 60 // in characters
	n := len(s.Requires)
	for _, e := range s.events {
		n += step + len(e.value)
	}
	if s.forcesOrder() || s.scripted() || s.startedJob(func(j *job) bool { return !isProbe(j.commands[0][0]) }) {
		n += unusual
	}
	if s.presumed() {
		n += precondition
	}
	return n
}

// presumed reports whether the failed check is a precondition, and not what the scenario is about.
func (s *story) presumed() bool {
	return s.Failure != nil && strings.Contains(strings.Join(s.Failure.Problems, ""), "takes this for granted")
}

// continuedJob reports whether a job was continued, or should have been.
func (s *story) continuedJob() bool {
	return s.sawStop() && (s.ran("fg", "bg") || s.sent("CONT") || s.typed(`^kill .*CONT|^%`)) ||
		s.scripted() && s.pressed("^Z")
}

// has reports whether the failed step reported a symptom of one of these kinds.
func (s *story) has(kinds ...symptomKind) bool {
	return slices.ContainsFunc(s.symptoms, func(y symptom) bool { return slices.Contains(kinds, y.kind) })
}

// finds reports whether a symptom of this kind fits.
func (s *story) finds(kind symptomKind, fits func(symptom) bool) bool {
	return slices.ContainsFunc(s.symptoms, func(y symptom) bool { return y.kind == kind && fits(y) })
}

// reports tests a symptom of this kind against patterns for what was wanted and what was found.
func (s *story) reports(kind symptomKind, want, got string) bool {
	return s.finds(kind, func(y symptom) bool { return matches(want, y.want) && matches(got, y.got) })
}

// left lists the processes of jobs that are in this state, though the failed check wanted another.
func (s *story) left(state string) (names []string) {
	for _, y := range s.symptoms {
		if y.kind == wrongState && y.subject != shell && y.got == state {
			names = append(names, y.subject)
		}
	}
	return names
}

func (s *story) leaves(state string) bool { return len(s.left(state)) > 0 }

// dynamic reports whether the failure is about what processes did, which nearly any
// mistake can upset, and not about what they inherited or what a file holds.
func (s *story) dynamic() bool {
	return !s.has(wrongBlocked, wrongIgnored, wrongFDs, wrongTarget, leakedFDs, wrongFile, wrongCursor)
}

// unanswered reports whether the shell seems not to have acted on a line.
func (s *story) unanswered() bool {
	return s.has(neverRan, shellStays) || s.reports(missingOutput, "", "^nothing$")
}

// last returns the latest event that fits. If none does, it is one in which nothing happened.
func (s *story) last(fits func(*event) bool) *event {
	for _, e := range slices.Backward(s.events) {
		if fits(e) {
			return e
		}
	}
	return &event{}
}

// lastAct returns the latest event that did more than ask for a prompt, a status or a sign of life.
func (s *story) lastAct() *event {
	return s.last(acts)
}

func acts(e *event) bool {
	return e.verb != "status" && e.verb != "alive" && (e.verb != "type" || e.value != "")
}

func (s *story) did(fits func(*event) bool) bool { return slices.ContainsFunc(s.events, fits) }

// ran reports whether one of these builtins was typed.
func (s *story) ran(builtins ...string) bool {
	return s.did(func(e *event) bool { return e.runs(builtins...) != nil })
}

func (s *story) pressed(keys ...string) bool {
	return s.did(func(e *event) bool { return slices.ContainsFunc(keys, e.presses) })
}

// interrupted reports whether ^C was pressed, as an alive step does too.
func (s *story) interrupted() bool {
	return s.did(func(e *event) bool { return e.presses("^C") || e.verb == "alive" })
}

// typed reports whether something that was typed, or told to a probe, matches.
func (s *story) typed(pattern string) bool {
	return s.did(func(e *event) bool {
		return (e.verb == "type" || e.verb == "send" || e.verb == "tell") && matches(pattern, e.value)
	})
}

// sent reports whether a signal that matches was sent from outside.
func (s *story) sent(pattern string) bool {
	return s.did(func(e *event) bool { return e.signal() != "" && matches("^("+pattern+")$", e.signal()) })
}

// startedJob reports whether a line was typed that starts a job which fits.
func (s *story) startedJob(fits func(*job) bool) bool {
	return slices.ContainsFunc(s.jobs, func(j *job) bool { return len(j.stages) > 0 && fits(j) })
}

func inBackground(j *job) bool { return j.background }
func inForeground(j *job) bool { return !j.background }
func isPipeline(j *job) bool   { return len(j.commands) > 1 }

// jobOf returns the latest job that has a process of this name. If none has, it is an empty one.
func (s *story) jobOf(name string) *job {
	for _, j := range slices.Backward(s.jobs) {
		if slices.Contains(j.members, name) {
			return j
		}
	}
	return &job{}
}

// sawStop reports whether a child of the shell was ever seen stopped.
func (s *story) sawStop() bool {
	return s.did(func(e *event) bool { return e.after.has(e.after.children(), stopped) })
}

// nested reports whether the shell was made to start another, whose doings are harder to follow.
func (s *story) nested() bool { return s.typed(`\{shell\}`) }

// scripted reports whether the shell took its commands from elsewhere than the terminal.
func (s *story) scripted() bool {
	return s.needs("scripts", "command-option", "startup-file") && !s.nested() ||
		len(s.jobs) == 0 && len(s.start.Processes) > 1
}

// interfered reports whether the harness did something that is in no frame: it made a fork fail, or raced a key.
func (s *story) interfered() bool {
	return s.needs("fork-survival") ||
		s.needs("launch-signals") && s.Failure != nil && roundSuffix().MatchString(s.Failure.StepText)
}

// shellEnd says how the shell ended, such as "was killed by SIGINT", or is "".
func (s *story) shellEnd() string {
	for _, y := range s.symptoms {
		if (y.kind == shellEnded || y.kind == wrongExit) && y.got != "" {
			return y.got
		}
	}
	return ""
}

// answered reports whether the shell printed something that matches after the event.
func (e *event) answered(pattern string) bool { return matches(pattern, strings.Join(e.output, "\n")) }

// objected is answered, but for words that only repeat what was typed, such as a file's name.
func (e *event) objected(pattern string) bool {
	said := strings.Join(e.output, "\n")
	for word := range strings.FieldsSeq(e.value) {
		if matches(pattern, word) {
			said = strings.ReplaceAll(said, word, "")
		}
	}
	return matches(pattern, said)
}

var patterns sync.Map // of strings to *regexp.Regexp

// compile compiles a pattern when it is first used: every probe is this program, and must start fast.
func compile(pattern string) *regexp.Regexp {
	compiled, known := patterns.Load(pattern)
	if !known {
		compiled, _ = patterns.LoadOrStore(pattern, regexp.MustCompile(pattern))
	}
	return compiled.(*regexp.Regexp)
}

func matches(pattern, text string) bool { return compile(pattern).MatchString(text) }

// submatch returns what the pattern's first group matches, or "".
func submatch(pattern, text string) string {
	if found := compile(pattern).FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}
