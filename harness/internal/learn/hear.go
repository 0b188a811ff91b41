package learn

import (
	"regexp"
	"strconv"
	"strings"

	"jobproof/harness/internal/driver"
	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/state"
)

// The labels in conversations about wording. No shell would use them as words.
const (
	subject = "qb" // the job that the shell is to speak of: the second, so that its number is 2
	other   = "qa"
	nudge   = "qn" // a command that only brings on a new prompt
)

// hearing is what a shell said after the mark "here".
type hearing struct {
	lines []string // without prompts, and with PID and COMMAND for what differs from job to job
	held  bool     // every step held, so the job was in the state that was meant
}

// hear takes steps, and listens.
func (l *learner) hear(p *profile.Profile, steps []scenario.Step) hearing {
	ctx, leave := l.Crew.Enter(l.ctx)
	defer leave()
	if ctx.Err() != nil || run.Obstacle(p, conversation(steps)) != "" {
		return hearing{}
	}
	wide := scenario.Start{Size: &scenario.Size{Columns: 200, Rows: 24}} // a program's path must not wrap a line
	session, err := l.Runner.Start(ctx, driver.Config{Path: l.Path, Profile: p, Start: wide, Timeout: l.Runner.Timeout})
	var heard hearing
	if session != nil {
		prompt := strings.TrimSpace(session.Last().Screen.CursorLine())
		target := l.target(p)
		for i := 0; err == nil && i < len(steps); i++ {
			err = l.Runner.Take(target, session, steps[i])
		}
		if last := session.Last(); err == nil {
			heard = hearing{lines: ownLines(&last, prompt), held: last.Exit == nil}
		}
		if closeErr := session.Close(); closeErr != nil {
			l.fail(closeErr)
		}
	}
	if _, theShells := judge.Blame(err); err != nil && !theShells {
		l.fail(err)
	}
	return heard
}

// ownLines returns the lines that are the shell's own, but for those about the other job.
func ownLines(o *state.Observation, prompt string) []string {
	var lines []string
	for _, line := range judge.Output(o, "here") {
		if prompt != "" {
			line = strings.TrimSuffix(strings.TrimPrefix(line, prompt), prompt)
		}
		line = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(line), "^Z"))
		if line != "" && !mentions(o, line, other) && !mentions(o, line, nudge) {
			lines = append(lines, withPlaceholders(o, line))
		}
	}
	return lines
}

func mentions(o *state.Observation, line string, label scenario.Name) bool {
	p := o.Find(label)
	return p != nil && (strings.Contains(line, string(label)) || pidPattern(p).MatchString(line))
}

func pidPattern(p *state.Process) *regexp.Regexp {
	return regexp.MustCompile(`\b` + strconv.Itoa(int(p.PID)) + `\b`)
}

// withPlaceholders puts PID and COMMAND for the subject's.
func withPlaceholders(o *state.Observation, line string) string {
	if p := o.Find(subject); p != nil {
		line = pidPattern(p).ReplaceAllString(line, "PID")
	}
	line = regexp.MustCompile(`(/\S*/)?\bnap\b( `+subject+`)?`).ReplaceAllString(line, "COMMAND")
	return strings.Join(strings.Fields(strings.ReplaceAll(line, subject, "COMMAND")), " ")
}
