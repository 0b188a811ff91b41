package grade

import (
	"fmt"

	"jobproof/harness/internal/result"
)

// tally is the plays of one scenario by one submission, in this run.
//
// The rule: a scenario earns its points only if it passes every time it is played.
// So the first play that earns nothing is the verdict.
type tally struct {
	plays, passes int
	latest        *result.Result
}

func (t *tally) add(r *result.Result) {
	t.plays++
	if earns(*r) {
		t.passes++
	}
	t.latest = r
}

// wantsAnother reports whether another play could change the mark.
func (t *tally) wantsAnother(repeat int) bool { return earns(*t.latest) && t.plays < repeat }

// flagRace marks a failure whose scenario has also passed.
func (t *tally) flagRace(r *result.Result) {
	const note = "a race: the shell passed this in %d of %d plays, and a scenario counts only if it passes every time"
	if r.Failure != nil && t.passes > 0 {
		r.Race, r.Notes = true, append(r.Notes, fmt.Sprintf(note, t.passes, t.plays))
	}
}
