package eval

import (
	"io"
	"strings"

	"jobproof/shell/internal/job"
)

// markFresh keeps a job's notice from the very next prompt.
//
// Race: whether a job that has just been started or killed is gone by then is a
// toss-up. Always telling of it one prompt later makes a session repeatable.
func (sh *Shell) markFresh(j *job.Job) {
	if sh.Interactive && sh.Owns(j) {
		sh.fresh[j] = true
	}
}

// takeNotices returns the lines for the background jobs that have stopped or
// ended, and counts them as shown.
func (sh *Shell) takeNotices() string {
	if !sh.Interactive {
		return ""
	}
	due := sh.Jobs.Changed()
	if len(due) == 0 {
		return ""
	}
	var text strings.Builder
	marks := sh.Jobs.Marks()
	for _, j := range due {
		if j != sh.awaited && (sh.Options.Notify || !sh.fresh[j]) {
			text.WriteString(j.Line(marks))
			sh.Jobs.Shown(j)
		}
	}
	return text.String()
}

// Notify prints the notices that are due.
func (sh *Shell) Notify() {
	if text := sh.takeNotices(); text != "" {
		io.WriteString(sh.Stderr(), text)
	}
}

// notifyNow is for the moments at which only set -b allows a notice.
func (sh *Shell) notifyNow() {
	if sh.Options.Notify {
		sh.Notify()
	}
}
