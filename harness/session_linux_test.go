package harness_test

import (
	"bytes"
	"context"
	"os"
	"strconv"
	"testing"
	"time"

	expect "github.com/Netflix/go-expect"
	"gotest.tools/v3/assert"
	"gotest.tools/v3/assert/cmp"

	"jobproof/harness"
)

func startBash(t *testing.T) *harness.Session {
	t.Helper()
	sh, err := harness.Start(t.Context(), harness.Config{Shell: "bash"})
	assert.NilError(t, err)
	t.Cleanup(func() { assert.Check(t, sh.Close()) })
	return sh
}

func TestExpectSeesNeitherEchoNorOldOutput(t *testing.T) {
	sh := startBash(t)
	assert.NilError(t, sh.Type("say a old"))
	assert.NilError(t, sh.Type(": typed"))
	_, err := sh.Expect(expect.String("typed", "old"))
	assert.ErrorContains(t, err, `the new output must match "typed" or "old"`)
	assert.ErrorContains(t, err, "| a: old")
	assert.ErrorContains(t, err, "PROCESS")
}

func TestExpectTakesGoExpectsOptions(t *testing.T) {
	sh := startBash(t)
	assert.NilError(t, sh.Type("say a one; say b two"))
	var given string
	then := func(output *bytes.Buffer) error { given = output.String(); return nil }
	_, err := sh.Expect(expect.All(expect.String("a: one"), expect.RegexpPattern(`b: t.o`)).Then(then))
	assert.NilError(t, err)
	assert.Check(t, cmp.Contains(given, "a: one\nb: two"))

	assert.NilError(t, sh.Type("read -t 20")) // its timer keeps Expect waiting
	_, err = sh.Expect(expect.EOF, expect.WithTimeout(time.Millisecond))
	assert.ErrorContains(t, err, "waited 1ms")
	assert.NilError(t, sh.Press("enter", "^D"))
	_, err = sh.Expect(expect.EOF)
	assert.NilError(t, err)
}

func TestMistakesAreErrors(t *testing.T) {
	sh := startBash(t)
	assert.ErrorContains(t, sh.Press("entr"), `did you mean "enter"`)
	assert.ErrorContains(t, sh.Do("chekc: {gone: a}"), `did you mean "check"`)
	assert.ErrorContains(t, sh.Do("check: {gone: a}"), "a must have been started")
	assert.ErrorContains(t, sh.Do("absent: {text: x, since: never}"), `no earlier step sets the mark "never"`)
	assert.ErrorContains(t, sh.Do("absent: {wording: unheard}"), `needs the wording "unheard"`)
	assert.ErrorContains(t, sh.Do("snapshot: x"), "needs a scenario")
	_, err := sh.Expect(expect.WithTimeout(time.Second))
	assert.ErrorContains(t, err, "nothing to look for")

	for wanted, config := range map[string]harness.Config{
		"Shell is empty":   {},
		"cannot run shell": {Shell: "./no-such-shell"},
		"unknown profile":  {Shell: "bash", Profile: "bsah"},
	} {
		_, err := harness.Start(t.Context(), config)
		assert.Check(t, cmp.ErrorContains(err, wanted))
	}
}

func TestCloseLeavesNothing(t *testing.T) {
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	sh := startBash(t)
	assert.NilError(t, sh.Type("nap a ignore=HUP &"))
	assert.Equal(t, sh.Processes()["a"].State, harness.Running)

	assert.NilError(t, sh.Close())
	_, err := os.Stat("/proc/" + strconv.Itoa(sh.Processes()["a"].PID))
	assert.Check(t, os.IsNotExist(err))
	left, err := os.ReadDir(temporary)
	assert.NilError(t, err)
	assert.Check(t, cmp.Len(left, 0))
	assert.ErrorContains(t, sh.Type("jobs"), "closed")
}

func TestSessionEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	sh, err := harness.Start(ctx, harness.Config{Shell: "bash"})
	assert.NilError(t, err)
	defer sh.Close()
	cancel()
	assert.ErrorIs(t, sh.Type("jobs"), context.Canceled)
}
