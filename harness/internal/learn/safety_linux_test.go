package learn_test

import (
	"os"
	"path/filepath"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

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
	const builtins = `send() { case $2 in [0-9]) echo "$@" >>"$log";; [1-9]*) command kill -s "$1" -- "$3$2";; esac; }
kill() { send TERM "$1"; }
stop() { send TSTP "$1"; }
fg() { send CONT "$1"; }
`
	for name, jobs := range map[string]string{
		"jobs work":           "",
		"no background":       `nap() { command nap "$@" '&'; }`, // as in a shell to which & is a word
		"jobs ignore signals": `nap() { trap '' TERM TSTP; command nap "$@"; }`,
		"jobs have no groups": `set +m; fg() { send CONT "$1" -; }`,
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

// Each fault disturbs a conversation by which it is found safe to type a bare number.
func TestBareNumbersAreLearnedFromFaultyShells(t *testing.T) {
	t.Parallel()
	shells := testshell.Build(t)
	for _, fault := range []string{"missing-job-crashes", "child-ignores-TSTP"} {
		p := learned(t, shells.Dialect("cush", fault))
		assert.Check(t, is.Equal(p.Spelled("fg %1; kill %1; stop %1"), "fg 1; kill 1; stop 1"), fault)
	}
}

// A shell in Java has no other way to send a signal.
func TestTheSystemsKillStillTakesAPid(t *testing.T) {
	t.Parallel()
	file := filepath.Join(t.TempDir(), "s.yaml")
	text := "{title: t, steps: [{type: nap a &}, {type: 'env kill {pid:a}'}, {check: {ended: a}}]}"
	assert.NilError(t, os.WriteFile(file, []byte(text), 0o644))
	jobproof(t, 0, "run", file, "--shell", "dash", "--profile", "course-bare")
}

// Many a student's kill takes a number for a pid, and to the kernel -1 means every process.
func TestKillIsNotGivenMinusOneUnlessItTakesSignalNumbers(t *testing.T) {
	t.Parallel()
	log := filepath.Join(t.TempDir(), "log")
	shell := script(t, `kill() { case $1 in %*|-[A-Z]*) command kill "$@";; -1) : >'`+log+`';; esac; }`)
	jobproof(t, 1, "run", "kill", "--shell", shell)
	_, err := os.Stat(log)
	assert.Check(t, is.ErrorIs(err, os.ErrNotExist))
}
