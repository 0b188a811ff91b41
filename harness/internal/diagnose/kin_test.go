package diagnose

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

	"jobproof/harness/internal/result"
)

// times returns so many copies of a result, each with a name of its own.
func times(n int, r result.Result) (all []result.Result) {
	for i := range n {
		all = append(all, r)
		all[i].Scenario = fmt.Sprint(r.Scenario, i)
	}
	return all
}

func passes(n int, features ...string) []result.Result {
	return times(n, result.Result{Scenario: "pass", Shell: "sh", Status: result.Pass, Requires: features})
}

func TestAConditionNeedsPassesToStandAgainst(t *testing.T) {
	both := children(child("a", 2, running), result.Process{Name: "b", PID: 3, Group: "a", State: running})
	missed := requiring(played("one", "a must have ended, but is running",
		typed("nap a | nap b &", both), seen{step: "release: b", children: both[:1]},
		typed("kill %1", both[:1])), "kill")
	const title = "kill does not end the job that it is given"

	assert.DeepEqual(t, titlesOf(missed), []string{title})
	assert.DeepEqual(t, titlesOf(append(passes(3, "fg"), missed)...), []string{title})
	assert.DeepEqual(t, titlesOf(append(passes(3, "kill"), missed)...),
		[]string{title + " (seen only for a pipeline whose last stage has ended before the others)"})
}

func TestKinAreOneCauseAndStrangersTwo(t *testing.T) {
	behind := typed("nap a &", childA("a", running, false))
	unset := typed("set +m", nil)
	heeds := played("heeds", "a must ignore INT, but ignores none", unset, behind)
	reads := played("reads", `descriptor 0 of a must be open on "null", but is open on "terminal"`, unset, behind)
	succeeds := played("succeeds", "the status must be nonzero, but is 0", typed("kill %7", nil))

	file := &result.File{Results: []result.Result{heeds, reads}}
	assert.Assert(t, is.Len(titles(file), 1))
	words := file.Causes[0].Title + file.Causes[0].Advice
	assert.Check(t, strings.Contains(words, "not ignore SIGINT") && strings.Contains(words, "is not /dev/null"), words)
	assert.Check(t, is.Len(titlesOf(heeds, succeeds), 2))
}

func TestAWideCauseTakesWhatIsDownstreamOfIt(t *testing.T) {
	inFront := seen{"type: nap a", []string{"nap a"}, childA("a", running, true)}
	deaf := played("deaf", "a must be stopped, but is running", inFront, seen{"key: ^Z", nil, inFront.children})
	odd := func(steps ...seen) result.Result { return played("odd", strange, steps...) }
	withOdd := func(r result.Result) []string { return titlesOf(append(times(10, deaf), r)...) }

	assert.DeepEqual(t, withOdd(odd(seen{step: "key: [^Z, enter]"}, typed("disown", nil))),
		[]string{"^Z has no effect on the foreground job"})
	assert.Check(t, is.Len(withOdd(odd(typed("disown", nil))), 2))
}

func TestEvidenceAmongPassesQuotesWhatWasExpected(t *testing.T) {
	odd := played("odd", strange, typed("say a", nil))
	odd.Title = "A job is the shell's child"
	file := &result.File{Results: slices.Concat(passes(3), []result.Result{odd})}
	File(file)
	assert.Equal(t, file.Causes[0].Advice,
		"This is the evidence: it fits no known cause. The example expects: A job is the shell's child.")
}

func TestARareFeatureBindsCauses(t *testing.T) {
	on := requiring(played("on", "a must lead its own group, but is in group shell", typed("set -m", nil)), "monitor")
	off := requiring(played("off", "a must be in the same group as shell", typed("set +m", nil)), "monitor")
	failures := slices.Concat(times(4, off), times(3, on))

	assert.Check(t, is.Len(titlesOf(append(passes(200), failures...)...), 1))
	assert.Check(t, is.Len(titlesOf(append(passes(200, "monitor"), failures...)...), 2))
}

func TestJobsThatEndTogetherBindCauses(t *testing.T) {
	a, b := child("a", 2, running), child("b", 3, running)
	both := []seen{typed("nap a &", children(a)), typed("nap b &", children(a, b))}
	hangs := played("hangs", "z must have been started, but never ran",
		append(both, busy("wait", children(a, b)), seen{step: "release: [b, a]"})...)
	silent := played("silent", "the new output must show job 1, reported as done, but shows nothing",
		append(both, seen{step: "release: [b, a]"}, typed("", nil))...)

	found := titlesOf(append(passes(3), hangs, silent)...)
	assert.Assert(t, is.Len(found, 1))
	assert.Check(t, is.Contains(found[0], "(seen only when several jobs end before the next prompt)"))
}
