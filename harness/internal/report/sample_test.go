package report

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/result"
)

// hostile is what a shell might print, or be called: markup of every format, and control bytes.
const hostile = "</script><img src=x onerror=alert(1)>]]>&amp; ``` | *b* [l](x) # TODO \x1b[2J\x00\u202e\nBail out!\nok 99"

// sample has every status for bash, and a hostile shell that fails a hostile scenario.
func sample() *result.File {
	shell := result.Process{Name: "shell", PID: 10, Parent: "parent", Group: "shell", State: "running"}
	job := func(name string, pid int, state string) result.Process {
		return result.Process{Name: name, PID: pid, Parent: "shell", Group: "a", State: state, Foreground: true}
	}
	prompt := shell
	prompt.Foreground = true
	failure := &result.Failure{
		Line: 7, Step: 2, StepText: "check: {stopped: [a, b]}", Problems: []string{"b must be stopped, but is running"},
		Frames: []result.Frame{
			{StepText: "start the shell", Screen: []string{"$"}, Processes: []result.Process{prompt}, Terminal: "shell"},
			{Step: 1, StepText: "type: nap a | nap b", Screen: []string{"$ nap a | nap b"}, Processes: []result.Process{shell, job("a", 11, "running")}, Terminal: "a"},
			{Step: 2, StepText: "check", Screen: []string{"$ nap a | nap b", "^Z"}, Processes: []result.Process{shell, job("a", 11, "stopped"), job("b", 12, "running")}, Terminal: "a"},
		},
		Cast: &result.Cast{Columns: 80, Rows: 24, Events: []result.Event{{Seconds: 0.001, Kind: "o", Data: "$ "}, {Seconds: 0.002, Kind: "i", Data: "x"}, {Seconds: 0.003, Kind: "o", Data: "λ\x1b[m\r\n"}}},
	}
	nasty := &result.Failure{
		StepText: hostile, Problems: []string{hostile}, Diff: hostile, Cast: &result.Cast{Columns: 80, Rows: 24},
		Frames: []result.Frame{{StepText: hostile, Screen: []string{hostile}, Terminal: hostile, Processes: []result.Process{{Name: hostile, Parent: hostile, Group: hostile, State: hostile}}}},
	}
	return &result.File{Version: 1, Results: []result.Result{
		{Scenario: "jobs/list", Shell: "bash", Status: result.Pass, Level: "posix", DurationMS: 0.0001},
		{Scenario: "jobs/known", Shell: "bash", Status: result.XFail, Level: "common", Reason: "a known bug", Failure: &result.Failure{}},
		{Scenario: "jobs/cured", Shell: "bash", Status: result.XPass, Level: "common", Reason: "an old bug"},
		{Scenario: "jobs/exotic", Shell: "bash", Status: result.Skip, Level: "common", Reason: hostile},
		{Scenario: "jobs/broken", Shell: "bash", Status: result.Error, Level: "common", Reason: "no pty"},
		{Scenario: "suspend/pipeline", Shell: "bash", Status: result.Fail, Level: "posix", Title: "^Z stops every stage", Source: "XCU 2.11", File: "p.yaml", Failure: failure},
		{Scenario: "jobs/list", Shell: hostile, Status: result.Pass},
		{Scenario: "../" + hostile, Shell: hostile, Status: result.Fail, Title: hostile, Source: hostile, Rerun: hostile, Failure: nasty, Grading: result.Grading{Hint: hostile}},
	}}
}

func render(t *testing.T, format func(io.Writer, Report) error, r Report) string {
	t.Helper()
	var text bytes.Buffer
	assert.NilError(t, format(&text, r))
	return text.String()
}

func saved(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	assert.NilError(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}
