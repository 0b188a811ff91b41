package eval

import (
	"fmt"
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

// takeNotices returns the lines for those of the jobs that have stopped or ended
// in the background, and counts them as shown.
func (sh *Shell) takeNotices(jobs []*job.Job) string {
	if !sh.Interactive || len(jobs) == 0 {
		return ""
	}
	var text strings.Builder
	marks := sh.Jobs.Marks()
	for _, j := range jobs {
		if j.Changed && j != sh.awaited && (sh.Options.Notify || !sh.fresh[j]) {
			text.WriteString(j.Line(marks))
			sh.Jobs.Shown(j)
		}
	}
	return text.String()
}

// Notify prints the notices that are due for any of the jobs.
func (sh *Shell) Notify(jobs []*job.Job) {
	if text := sh.takeNotices(jobs); text != "" {
		fmt.Fprint(sh.Stderr(), text)
	}
}

// notifyNow is for the moments at which only set -b allows a notice.
func (sh *Shell) notifyNow() {
	if sh.Options.Notify {
		sh.Notify(sh.Jobs.Changed())
	}
}
