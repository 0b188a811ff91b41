package learn_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

	"jobproof/harness/internal/cli"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/report"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/testshell"
	"jobproof/platform/system"
)

// jobproof runs a command, and checks its exit status.
func jobproof(t *testing.T, status int, args ...string) {
	t.Helper()
	var out bytes.Buffer
	assert.Equal(t, cli.Main(args, strings.NewReader(""), &out, &out), status, "%s", &out)
}

func learned(t *testing.T, shell string) *profile.Profile {
	t.Helper()
	file := filepath.Join(t.TempDir(), "p.yaml")
	jobproof(t, 0, "profile", "--shell", shell, "--out", file)
	p, err := profile.Load(file)
	assert.NilError(t, err)
	return p
}

func TestTheDialectsOfCoursesAreLearned(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it learns a shell for each course")
	}
	shells := testshell.Build(t)
	for name, want := range map[string]struct{ has, lacks, spelled string }{
		"tsh":          {"fg bg jobs eager-reaping", "path-search terminal-owner pipelines many-jobs", "fg %1,kill %1,quit"},
		"stsh+cont":    {"kill stop bg", "notices", "fg 1,slay 1 0,quit"},
		"pids+fragile": {"fg bg jobs job-operands notices", "job-numbers kill blank-lines typeahead", "fg %1,kill %1,exit"},
		"brown": {"terminal-owner notices", "path-search eager-reaping listed-arguments notice-text",
			"fg %1,kill %1,exit"},
		"cush+42sh": {"kill stop long-pipelines many-jobs", "kill-term plain-numbers", "fg 1,kill 1,exit"},
		"yash":      {"pipelines fg default-job", "long-pipelines job-operands stop-report exit", "fg %1,kill %1,exit"},
		"smallsh":   {"background cd", "job-groups fg jobs default-signals", "fg %1,kill %1,exit"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p := learned(t, shells.Dialect(name, testshell.Correct))
			for feature := range strings.FieldsSeq(want.has) {
				assert.Check(t, p.Has(feature), "it has %s", feature)
			}
			for feature := range strings.FieldsSeq(want.lacks) {
				assert.Check(t, !p.Has(feature), "it lacks %s", feature)
			}
			assert.Check(t, is.Equal(p.Spelled("fg %1")+","+p.Spelled("kill %1")+","+p.Spelled("exit"), want.spelled))
		})
	}
}

// TestEveryDialectIsSpokenTo holds each dialect, with no profile, to scenarios that name jobs and read the shell's words.
func TestEveryDialectIsSpokenTo(t *testing.T) {
	t.Parallel()
	shells := testshell.Build(t)
	for dialect, scenarios := range map[string]string{
		"tsh":       "bg/descendants course/exit",
		"brown":     "fg/chosen-job bg/descendants",
		"cush":      "fg/chosen-job kill/job",
		"stsh":      "fg/chosen-job kill/job course/exit",
		"stsh+cont": "bg/descendants",
		"wroclaw":   "fg/chosen-job kill/job course/exit",
		"wsh":       "fg/chosen-job jobs/listed",
		"pids":      "fg/chosen-job bg/descendants jobs/stopped notices/done",
		"fragile":   "notices/done terminal/foreground-waits",
	} {
		t.Run(dialect, func(t *testing.T) {
			t.Parallel()
			shell := shells.Dialect(dialect, testshell.Correct)
			for _, r := range results(t, shell, strings.Fields(scenarios)...) {
				assert.Check(t, r.Status == result.Pass, report.Explain(r, report.Style{}))
			}
		})
	}
}

// results runs scenarios on a shell that no profile claims.
func results(t *testing.T, shell string, args ...string) []result.Result {
	t.Helper()
	file := filepath.Join(t.TempDir(), "r.json")
	var out bytes.Buffer
	cli.Main(append([]string{"run", "--shell", shell, "--json", file}, args...), nil, &out, &out)
	read, err := report.Read(file)
	assert.NilError(t, err, "%s", &out)
	return read.Results
}

func TestWhatIsWorkedAroundStillFailsItsOwnScenario(t *testing.T) {
	t.Parallel()
	shell := testshell.Build(t).Dialect("pids+fragile", testshell.Correct)
	own := []string{"course/blank-lines", "keys/typeahead-lines", "jobs/two-digits"}
	for _, r := range results(t, shell, append(own, "notices/done", "terminal/foreground-waits")...) {
		assert.Check(t, is.Equal(r.Status == result.Fail, slices.Contains(own, r.Scenario)), r.Scenario)
	}
}

// script returns a shell that runs each line in dash, once a prelude has changed some of that.
func script(t *testing.T, prelude string) string {
	dir := t.TempDir()
	assert.NilError(t, os.WriteFile(filepath.Join(dir, "prelude"), []byte(prelude), 0o644))
	path := filepath.Join(dir, "mysh")
	assert.NilError(t, system.WriteFile(path, []byte("#!/bin/sh\nENV="+dir+"/prelude exec dash -i\n"), 0o755))
	return path
}

func TestABrokenFgIsStillClaimed(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it learns a whole shell")
	}
	p := learned(t, script(t, "fg() { :; }"))
	assert.Check(t, p.Has("fg") && p.Has("job-operands"))
}

func TestRunLearnsSpellingAndSkipsNothingForIt(t *testing.T) {
	t.Parallel()
	shells := testshell.Build(t)
	for dialect, says := range map[string]string{"cush": "bare number", "tsh": "only by its path",
		"yash": "cannot choose a job"} {
		verdicts := func(flags ...string) (results []result.Result, said string) {
			file := filepath.Join(t.TempDir(), "r.json")
			var out bytes.Buffer
			args := []string{"run", "--run", "^fg/(stopped|chosen-job|no-such-job)$|path", "--json", file}
			cli.Main(append(append(args, "--shell", shells.Dialect(dialect, testshell.Correct)), flags...), nil, &out,
				&out)
			read, err := report.Read(file)
			assert.NilError(t, err, "%s", &out)
			return read.Results, out.String()
		}
		before, _ := verdicts("--profile", "generic")
		after, said := verdicts()
		assert.Check(t, is.Contains(said, says))
		for i, r := range after {
			assert.Check(t, (r.Status == result.Skip) == (before[i].Status == result.Skip), "%s: %s", dialect,
				r.Scenario)
			if r.Scenario == "fg/chosen-job" && dialect != "tsh" {
				assert.Check(t, before[i].Status == result.Fail && (r.Status == result.Pass) == (dialect == "cush"),
					dialect)
			}
		}
	}
}

func TestAcceptedFailuresAreGreenUntilARegression(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it runs the suite twice")
	}
	shells := testshell.Build(t)
	file := filepath.Join(t.TempDir(), "p.yaml")
	faulty, correct := shells.Dialect("tsh", "fg-no-cont"), shells.Dialect("tsh", testshell.Correct)
	jobproof(t, 0, "profile", "--shell", faulty, "--out", file, "--accept")
	jobproof(t, 0, "run", "fg", "keys", "--shell", faulty, "--profile", file)
	jobproof(t, 1, "run", "bg", "--shell", shells.Dialect("tsh", "bg-no-cont"), "--profile", file)

	jobproof(t, 0, "profile", "--shell", correct, "--out", file, "--accept")
	jobproof(t, 1, "run", "fg", "--shell", faulty, "--profile", file)
}

func TestLearningAgainChangesNothing(t *testing.T) {
	t.Parallel()
	// To lack job-modes is to lack raw-recovery too, unless the profile lists that. This shell has it.
	shell := testshell.Build(t).Path("fg-no-modes")
	file := filepath.Join(t.TempDir(), "p.yaml")
	var texts []string
	for range 2 {
		jobproof(t, 0, "profile", "--shell", shell, "--out", file)
		text, err := os.ReadFile(file)
		assert.NilError(t, err)
		texts = append(texts, string(text))
	}
	assert.Equal(t, texts[1], texts[0])
}
