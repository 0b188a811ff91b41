package learn_test

import (
	"os"
	"path/filepath"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

	"jobproof/harness/internal/report"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/testshell"
	"jobproof/platform/system"
)

func TestTheSystemsHaltAndKillAreOutOfReach(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"halt", "slay", "kill"} {
		assert.NilError(t, system.WriteFile(filepath.Join(dir, name), []byte("#!/bin/sh\n: >\"$0.ran\"\n"), 0o755))
	}
	t.Setenv("PATH", dir+":"+os.Getenv("PATH"))
	shells := testshell.Build(t)
	jobproof(t, 1, "run", "kill/job", "course/stop", "--shell", shells.Path(testshell.Correct),
		"--profile", shells.Profile("stsh"))
	withoutKill := shells.Dialect("pids", testshell.Correct)
	jobproof(t, 1, "run", "kill/job", "--shell", withoutKill, "--profile", "course-bare")
	ran, err := filepath.Glob(filepath.Join(dir, "*.ran"))
	assert.NilError(t, err)
	assert.Check(t, is.Len(ran, 0))
}

// The builtins of these shells take pids, and only note a number that would have meant init.
func TestNoBuiltinIsGivenANumberThatItWouldTakeForAPid(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("it learns whole shells")
	}
	const builtins = `send() { case $2 in [0-9]) echo "$@" >>"$log";; [1-9]*) command kill -s "$1" "$2";; esac; }
kill() { send TERM "$1"; }
stop() { send TSTP "$1"; }
fg() { send CONT "$1"; }
`
	for name, jobs := range map[string]string{
		"jobs work":           "",
		"no background":       `nap() { command nap "$@" '&'; }`, // as in a shell to which & is a word
		"jobs ignore signals": `nap() { trap '' TERM TSTP; command nap "$@"; }`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			log := filepath.Join(t.TempDir(), "log")
			shell := script(t, "log='"+log+"'\n"+builtins+jobs)
			jobproof(t, 0, "profile", "--shell", shell)
			sent, err := os.ReadFile(log)
			assert.Check(t, is.ErrorIs(err, os.ErrNotExist), "%s", sent)
		})
	}
}

// To a kill that takes jobs' numbers, a pid names a job that does not exist.
func TestBareNumbersAreLearnedFromAShellThatAMissingJobCrashes(t *testing.T) {
	t.Parallel()
	shell := testshell.Build(t).Dialect("cush", "missing-job-crashes")
	for _, r := range results(t, shell, "kill/job", "fg/chosen-job") {
		assert.Check(t, r.Status == result.Pass, report.Explain(r, report.Style{}))
	}
}

// Many a student's kill takes a first word without % for a pid, and to the kernel -1 means every process.
func TestKillIsNotGivenMinusOneUnlessItTakesSignals(t *testing.T) {
	t.Parallel()
	log := filepath.Join(t.TempDir(), "log")
	shell := script(t, `kill() { case $1 in %*) command kill "$1";; -1) : >'`+log+`';; esac; }`)
	jobproof(t, 1, "run", "kill", "--shell", shell)
	_, err := os.Stat(log)
	assert.Check(t, is.ErrorIs(err, os.ErrNotExist))
}
