package diagnose

import (
	"slices"
	"strings"
)

// operands returns the words after a builtin and its options.
func (j *job) operands() (words []string) {
	if len(j.commands) == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(j.commands[0][1:]), func(word string) bool {
		return !matches(`^(%|\d|-?\{pg?id|\$[!$])`, word)
	})
}

// fitting counts the jobs that were there for a `%prefix` or a `%?text` to name.
func (s *story) fitting(operand string, before frame) (n int) {
	text, anywhere := strings.CutPrefix(operand[1:], "?")
	for _, j := range s.jobs {
		fits := strings.HasPrefix(j.text, text) || anywhere && strings.Contains(j.text, text)
		if fits && before.has(j.stages, running, stopped) {
			n++
		}
	}
	return n
}

const namesNothing = `^%?(7|\d{4,})$`

// readOperands is about the jobs that a builtin takes from its operands.
func readOperands(s *story) *rule {
	j, e := s.command("fg", "bg", "kill", "stop", "jobs", "wait", "disown")
	operands, name := j.operands(), j.builtin()
	if matches(`^%\d`, s.lastAct().value) && s.has(wrongState, wrongOwner) {
		return finding("job-command", "A job ID as a command does not act as fg, or with `&` as bg",
			"Treat a first word that begins with % as an operand of fg, or of bg if the line ends with `&`.")
	}
	if len(operands) == 0 {
		return nil
	}
	untouched := s.finds(wrongState, func(y symptom) bool { return y.got == e.before.find(y.subject).State })
	touched := s.finds(wrongState, func(y symptom) bool { return y.want == e.before.find(y.subject).State })
	missed := untouched || name == "jobs" && s.has(missingOutput) || name == "wait" && s.has(ranTooSoon)
	byText := matches(`^%\??[a-z]`, operands[0])
	switch {
	case len(operands) > 1 && missed && matches(namesNothing, operands[0]):
		return finding("stops-at-bad-operand", "{and} {gives|give} up at the first operand that fails",
			"Report the error, go on to the next operand, and return a status above 0 at the end.").about(name)
	case len(operands) > 1 && missed:
		return finding("one-operand-only", "{and} {does|do} not act on every one of several operands",
			"Loop over all the operands.").about(name)
	case byText && touched && s.fitting(operands[0], e.before) > 1:
		return finding("ambiguous-accepted", "{or} that fits several jobs is taken for one of them, and not refused",
			"Go on through the table after the first match. A second one makes the operand ambiguous, which is an "+
				"error.").about(formOf(operands[0]))
	case touched && (matches(namesNothing, operands[0]) || byText && s.fitting(operands[0], e.before) == 0),
		name == "jobs" && matches(namesNothing, operands[0]) && s.has(unwantedOutput):
		return finding("no-job-accepted", "An operand that names no job is taken for another job",
			"Check the number against the table, and the text against each command. If nothing fits, fail.")
	}
	return nil
}

func formOf(operand string) string {
	if strings.HasPrefix(operand, "%?") {
		return "a `%?text`"
	}
	return "a `%prefix`"
}

// concernsCurrentJob reports whether the failure depends on which job is the current or the previous one.
func (s *story) concernsCurrentJob() bool {
	return s.needs("markers", "job-current", "job-bare") || mismarked(s) || s.typed(`^[fb]g( %[-+%]?)?$`)
}

// losesDefault fits a shell that found a job for fg or bg without an operand, and later none, though one was left.
func losesDefault(s *story) bool {
	bare := func(e *event) bool { return matches(`^[fb]g$`, e.value) }
	last := s.last(bare)
	return last.answered(saysNoJob) && last.before.has(last.before.children(), stopped) &&
		s.did(func(e *event) bool { return bare(e) && len(e.changed(stopped, running)) > 0 })
}

// readCurrentJob says after which change the wrong job is current, whether jobs or a default operand showed it.
func readCurrentJob(s *story) *rule {
	wrongDefault := takesWrongDefault(s) || losesDefault(s)
	if !wrongDefault && !mismarked(s) {
		return nil
	}
	const order = "Keep the jobs in order: the stopped ones first, and within each kind the one that stopped, " +
		"started or was resumed last. The first is the current job, and the second the previous."
	explains := func(s *story) bool {
		return s.open() && s.concernsCurrentJob() && s.has(wrongState, wrongOwner, missingOutput)
	}
	if !wrongDefault && !s.reports(missingOutput, "as the current", "") && !s.has(miscountedLines) {
		return finding("wrong-previous-job", "The wrong job is marked as the previous one, though the current is right",
			order)
	}
	_, asked := s.command("fg", "bg", "jobs")
	change := "a job stops"
	for _, e := range s.events[:max(0, slices.Index(s.events, asked))] {
		beside := ""
		if e.after.has(e.after.children(), stopped) {
			beside = " while another is stopped"
		}
		switch {
		case e.presses("^Z"):
			change = "^Z stops a job"
		case len(e.changed(running, stopped)) > 0:
			change = "a background job stops"
		case e.runs("bg") != nil:
			change = "bg resumes a job" + beside
		case e.signal() == "CONT":
			change = "a signal continues a job" + beside
		case slices.ContainsFunc(e.jobs, inBackground):
			change = "a job starts in the background" + beside
		case len(e.changed(running, zombie, gone)) > 0:
			change = "a job ends"
		}
	}
	if losesDefault(s) {
		return finding("no-current-job", "No job is the current one after {or}", order).
			about(change).explaining(explains)
	}
	return finding("wrong-current-job", "The wrong job is the current one after {or}", order).
		about(change).explaining(explains)
}
