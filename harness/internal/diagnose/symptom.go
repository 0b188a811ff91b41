package diagnose

import (
	"regexp"
	"strings"
	"sync"
)

// symptom is one problem that the failed step reported. It is read from the
// judge's sentence, since that is all that every result file has.
type symptom struct {
	kind      symptomKind
	subject   string // a process, a mode or a file
	want, got string
	text      string
}

// symptomKind says in words what is wrong.
type symptomKind string

const (
	wrongState      symptomKind = "a process is in the wrong state"
	neverRan        symptomKind = "a command does not run"
	ranTooSoon      symptomKind = "a command runs that should not"
	wrongArguments  symptomKind = "a command gets the wrong arguments"
	zombiesLeft     symptomKind = "zombies are left"
	processesLeft   symptomKind = "the wrong number of processes is left"
	shellEnded      symptomKind = "the shell ends"
	shellStays      symptomKind = "the shell does not exit"
	wrongExit       symptomKind = "the shell exits with the wrong status"
	shellBusy       symptomKind = "the shell does not come to rest"
	shellPolls      symptomKind = "the shell does not sleep"
	halfStopped     symptomKind = "a job is stopped only in part"
	wrongScreenMode symptomKind = "the screen's modes are wrong"
	wrongGroup      symptomKind = "a process is in the wrong group"
	wrongSession    symptomKind = "a process is in the wrong session"
	wrongParent     symptomKind = "a process has the wrong parent"
	wrongOwner      symptomKind = "the wrong group has the terminal"
	wrongMode       symptomKind = "the terminal's modes are wrong"
	wrongBlocked    symptomKind = "the wrong signals are blocked"
	wrongIgnored    symptomKind = "the wrong signals are ignored"
	deafJob         symptomKind = "a new job blocks or ignores the keys' signals"
	wrongFDs        symptomKind = "a process has the wrong descriptors"
	wrongTarget     symptomKind = "a descriptor is open on the wrong thing"
	leakedFDs       symptomKind = "the shell has more descriptors than before"
	wrongSpeech     symptomKind = "a program does not see what it should"
	wrongFile       symptomKind = "a file is not as it should be"
	wrongStatus     symptomKind = "the exit status is wrong"
	missingOutput   symptomKind = "output is missing or wrong"
	miscountedLines symptomKind = "output comes the wrong number of times"
	unwantedOutput  symptomKind = "there is output that should not be"
	wrongCursor     symptomKind = "the line being edited is wrong"
	wrongSnapshot   symptomKind = "the screen or the processes differ from the golden"
	otherSymptom    symptomKind = "a check fails"
)

type symptomForm struct {
	kind    symptomKind
	pattern *regexp.Regexp
}

var symptomForms = sync.OnceValue(func() (forms []symptomForm) {
	add := func(kind symptomKind, patterns ...string) {
		named := strings.NewReplacer("SUBJECT", `(?P<subject>\S+)`, "(WANT:", "(?P<want>", "(GOT:", "(?P<got>",
			"WANT", "(?P<want>.*?)", "GOT", "(?P<got>.*)")
		for _, pattern := range patterns {
			forms = append(forms, symptomForm{kind, regexp.MustCompile("^" + named.Replace(pattern))})
		}
	}
	const output = `the (?:new output|screen|output since \S+) must `
	add(shellEnded, `the shell must (?:be there to take input, but GOT|survive)`,
		`\(the shell (GOT:(?:exited|was killed).*)\)`)
	add(shellStays, `the shell must have exited`, `shell must (?:have ended|be gone)`,
		`SIG\w+ must have killed the shell, but it is`)
	add(wrongExit, `the shell's exit status must be WANT, but it GOT`,
		`(WANT:SIG\w+) must have killed the shell, but it GOT`)
	add(shellPolls, `shell must sleep until`)
	add(wrongScreenMode, `the screen's mode SUBJECT must`)
	add(shellBusy, `the shell must (?:come to rest|not flood|not exhaust|not run|get through)`)
	add(neverRan, `SUBJECT must have (?:been started|run), but never`, `the shell must take a command`,
		`the program must be a shell`)
	add(ranTooSoon, `SUBJECT must not have been started`)
	add(wrongArguments, `SUBJECT must have got arguments that it knows, but gave up: GOT`)
	add(wrongState, `SUBJECT must (?:be|have) (WANT:running|stopped|gone|ended), but is (?:a )?(GOT:\w+)`,
		`SUBJECT must still be (WANT:there), but (?:is|has) (GOT:\w+)`,
		`SUBJECT must be (WANT:waiting) to be released, but is not \(it is (GOT:\w+)`)
	add(halfStopped, `group \S+ must be stopped whole or not at all`)
	add(zombiesLeft, `the number of zombies`)
	add(processesLeft, `the number of the shell's live descendants must be WANT, but is GOT`)
	add(wrongGroup, `SUBJECT must be in the (WANT:same) group`,
		`SUBJECT and (GOT:\S+) must be in (WANT:different) groups`,
		`SUBJECT must (WANT:lead) its own group`, `the leader of the foreground group must`)
	add(wrongSession, `SUBJECT must be in the same session`, `the group must be in the terminal's session`)
	add(wrongParent, `the parent of SUBJECT must`)
	add(wrongOwner, `the group of SUBJECT must own the terminal, but its owner is group GOT`)
	add(wrongMode, `terminal mode SUBJECT must be WANT, but GOT`)
	add(wrongBlocked, `the signals that SUBJECT blocks must be WANT, but are GOT`)
	add(wrongIgnored, `the signals that SUBJECT ignores must be WANT, but are GOT`,
		`SUBJECT must ignore WANT, but ignores`, // what else it ignores is no fault
		`SUBJECT must not ignore (GOT:.*), but does`)
	add(deafJob, `SUBJECT must neither block nor ignore GOT, but does`)
	add(wrongFDs, `the descriptors of SUBJECT must be WANT, but are GOT`)
	add(wrongTarget, `descriptor \d+ of SUBJECT must be open on WANT, but is GOT`)
	add(leakedFDs, `the shell must have no more descriptors.*new are GOT`)
	add(wrongSpeech, `SUBJECT must have said WANT, but said GOT`)
	add(wrongFile, `file SUBJECT must (?:hold WANT|not exist), but GOT`)
	add(wrongStatus, `the status must be WANT, but is GOT`)
	add(miscountedLines, output+`show WANT (?:once|\d+ times), but does so GOT`)
	add(missingOutput, output+`show WANT, but shows GOT`)
	add(unwantedOutput, output+`not show WANT, but shows GOT`)
	add(wrongCursor, `the cursor`)
	add(wrongSnapshot, `the screen and processes must be as snapshot`)
	return forms
})

var alternative = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:: |; )\(\d+\) |, and `) })

// readSymptoms reads a failure's problems. Each alternative of an any_of counts.
func readSymptoms(problems []string) (symptoms []symptom) {
	for _, problem := range problems {
		if strings.HasPrefix(problem, "one of ") {
			symptoms = append(symptoms, readSymptoms(alternative().Split(problem, -1)[1:])...)
			continue
		}
		found := readSymptom(problem)
		isRemark := found.kind == otherSymptom && strings.HasPrefix(problem, "(")
		if !isRemark {
			symptoms = append(symptoms, found)
		}
	}
	return symptoms
}

func readSymptom(problem string) symptom {
	for _, form := range symptomForms() {
		parts := form.pattern.FindStringSubmatch(problem)
		if parts == nil {
			continue
		}
		part := func(name string) string {
			if i := form.pattern.SubexpIndex(name); i > 0 {
				return parts[i]
			}
			return ""
		}
		found := symptom{kind: form.kind, subject: part("subject"), want: part("want"), got: part("got"), text: problem}
		if found.kind == miscountedLines && strings.HasPrefix(found.got, "0 times: ") {
			found.kind, found.got = missingOutput, strings.TrimPrefix(found.got, "0 times: ")
		}
		return found
	}
	// An alive step puts its own demand before the problem.
	if demand, rest, found := strings.Cut(problem, ": "); found && strings.Contains(demand, " must still ") {
		return readSymptom(rest)
	}
	return symptom{kind: otherSymptom, text: problem}
}
