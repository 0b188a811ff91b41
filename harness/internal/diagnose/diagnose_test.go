package diagnose

import (
	"encoding/json"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

	"jobproof/harness/internal/result"
)

// failure makes a result whose steps showed nothing, so that only its problem is evidence.
func failure(name, problem string, steps ...string) result.Result {
	f := &result.Failure{Problems: []string{problem}, Frames: []result.Frame{{StepText: "start the shell"}}}
	for _, step := range steps {
		f.Frames = append(f.Frames, result.Frame{StepText: step})
	}
	return result.Result{Scenario: name, Shell: "sh", Status: result.Fail, Failure: f}
}

const (
	strange    = "the parent of a must be shell, but is init"
	notIgnored = "the signals that a ignores must be none, but are INT, TSTP"
)

func titles(file *result.File) (all []string) {
	File(file)
	for _, cause := range file.Causes {
		all = append(all, cause.Title)
	}
	return all
}

func TestUnknownFailuresAreGroupedByEvidenceAlone(t *testing.T) {
	file := &result.File{Results: []result.Result{
		failure("one", strange, "type: nap a", "key: ^Z"),
		failure("long", strange, "type: nap a", "type: nap b", "type: disown"),
		failure("short", strange, "type: disown"),
		failure("known", notIgnored, "type: plain a"),
		{Scenario: "bare", Shell: "sh", Status: result.Fail},
		{Scenario: "expected", Shell: "sh", Status: result.XFail, Failure: failure("", strange).Failure},
	}}
	assert.DeepEqual(t, titles(file), []string{
		"Jobs start with SIGINT and SIGTSTP ignored",
		"After `disown`, a process has the wrong parent",
		"After ^Z, a process has the wrong parent",
		"Failures with no record of what went wrong",
	})
	second := file.Causes[1]
	assert.Check(t, second.Advice == "" && second.Example == "short" && second.Failures == 2, second)
	assert.Check(t, second.Holds(file.Results[1]) && !second.Holds(file.Results[0]))
	assert.Check(t, is.Equal(file.Results[5].Cause, ""))
}

func TestAFeatureWithWhichNothingPassesIsOneCause(t *testing.T) {
	file := &result.File{Results: []result.Result{
		failure("a", strange, "type: disown"), failure("b", strange, "key: ^Z"),
		{Scenario: "c", Shell: "sh", Status: result.Pass},
	}}
	file.Results[0].Requires, file.Results[1].Requires = []string{"disown", "jobs"}, []string{"disown", "jobs"}
	file.Results[2].Requires = []string{"jobs"}
	assert.DeepEqual(t, titles(file), []string{"No scenario passes that needs the feature `disown`"})

	file.Results[2].Requires = []string{"disown", "jobs"}
	assert.Check(t, is.Len(titles(file), 2))
}

func TestShellsAndRepetitions(t *testing.T) {
	first := failure("a", notIgnored, "type: plain a")
	other := first
	other.Shell = "other"
	file := &result.File{Results: []result.Result{first, first.WithoutReplay(), other}}
	assert.Assert(t, is.Len(titles(file), 2))
	for i, cause := range file.Causes {
		assert.Check(t, cause.Failures == 1 && cause.Shell == file.Results[2*i].Shell &&
			cause.ID == file.Results[1].Cause, cause)
	}
}

func TestPointsAreSharedWithinASection(t *testing.T) {
	section := func(name string, points, possible float64, passed, of int) result.Section {
		return result.Section{Name: name, Score: result.Score{Points: &points, Possible: possible}, Passed: passed,
			Scenarios: of}
	}
	file := &result.File{
		Shells: []result.Shell{{Name: "sh", Marks: &result.Marks{
			Score:    result.Score{Points: new(8.0), Possible: 30},
			Sections: []result.Section{section("shared", 8, 10, 4, 5), section("all or nothing", 0, 20, 7, 9)},
		}}},
		Results: []result.Result{failure("a", notIgnored), failure("b", notIgnored), failure("c", strange)},
	}
	file.Results[0].Section, file.Results[1].Section, file.Results[2].Section = "shared", "all or nothing",
		"all or nothing"
	File(file)
	assert.Check(t, is.Equal(*file.Causes[0].Points, 12.0))
	assert.Check(t, is.Equal(*file.Causes[1].Points, 10.0))
	assert.Check(t, is.Equal(adviceFor(&group{advice: "Add it. Or say so in its profile."}, file.Shells[0].Marks),
		"Add it."))
}

func TestEveryRuleHasItsWords(t *testing.T) {
	first := map[string]rule{}
	for _, r := range catalogue(&run{}) {
		assert.Check(t, r.title != "" && r.advice != "" && r.shows != nil, r.id)
		assert.Check(t, is.Equal(strings.Contains(r.title, "{and}") ||
			strings.Contains(r.title, "{or}"), r.detail != ""), r.id)
		if earlier, seen := first[r.id]; seen {
			assert.Check(t, is.Equal(r.title, earlier.title))
		}
		first[r.id] = r
	}
}

func TestReadLine(t *testing.T) {
	for line, want := range map[string]string{
		"nap a | nap b fork=c &":             "a b c background",
		`args a "x | y; z &" > f; less page`: "a foreground/less foreground",
		"nap a |& relay b >& log && fg %1":   "a b foreground/ foreground",
		"   ":                                "",
	} {
		var got []string
		for _, j := range readLine(line) {
			got = append(got, strings.Join(j.members, " ")+" "+j.place())
		}
		assert.Check(t, is.Equal(strings.Join(got, "/"), want), line)
	}
}

// FuzzAnyResultsAreDiagnosed holds because report reads files that anyone may have written.
func FuzzAnyResultsAreDiagnosed(f *testing.F) {
	odd := failure("a", "one of 2 alternatives must hold, but none does: (1) "+strange, "type: | nap a &", "type: fg",
		"key: ^C", "alive: true")
	for i := range odd.Failure.Frames {
		odd.Failure.Frames[i].Screen = []string{"$"}
		odd.Failure.Frames[i].Processes = []result.Process{{Name: "shell", State: "running"},
			{Name: "a", PID: i, State: "odd"}}
	}
	seed, err := json.Marshal(result.File{Results: []result.Result{odd, failure("b", "")}})
	assert.NilError(f, err)
	f.Add(seed)
	f.Fuzz(func(t *testing.T, data []byte) {
		var file result.File
		if json.Unmarshal(data, &file) != nil {
			return
		}
		File(&file)
		for _, r := range file.Results {
			assert.Check(t, is.Equal(r.Cause != "", r.Status == result.Fail))
		}
	})
}
