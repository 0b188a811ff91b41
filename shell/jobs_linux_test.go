package shell_test

import (
	"encoding/json"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	"gotest.tools/v3/assert/cmp"
)

// The short job can end only once wait has begun, by opening the FIFO.
func TestTrapOnSIGCHLDEndsWait(t *testing.T) {
	const script = `
		mkfifo go
		sleep 20 & long=$!
		: <go &
		trap 'echo trap; trap - CHLD' CHLD
		wait $long 3>go; status=$?
		kill $long; kill -l $status`
	for _, name := range []string{"refsh", "dash"} {
		t.Run(name, func(t *testing.T) {
			shell := refsh
			if name != "refsh" {
				shell = need(t, name)
			}
			assert.DeepEqual(t, runIn(t, t.TempDir(), shell, "-c", script), outcome{Stdout: "trap\nCHLD\n"})
		})
	}
}

func TestSubstitutionInTheOperandDoesNotEndWait(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `
		mkfifo go; trap : CHLD; (: <go; : $(:); exit 3) & wait $(: >go; echo $!); echo $?`)
	assert.DeepEqual(t, got, outcome{Stdout: "3\n"})
}

func TestJobTextIsWhole(t *testing.T) {
	for command, want := range map[string]string{
		"true 'a\nb' c":                          "true 'a\nb' c",
		"true \"a\n$x\" \\\nc | true":            "true \"a\n$x\" c | true",
		"{ true 3<<E 'a\nb'\nbody\nE\ntrue; }":   "{ true 3<< E 'a\nb'; true; }",
		"{ true $(true <<-E\nbody\nE\n) last; }": "{ true $(true << E) last; }",
	} {
		got := runIn(t, t.TempDir(), refsh, "-c", command+" &\nwait; result --json")
		var report struct{ Command string }
		assert.NilError(t, json.Unmarshal([]byte(got.Stdout), &report), got)
		assert.Check(t, cmp.Equal(report.Command, want))
	}
}

func TestTraceShowsSpawn(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-xc", `spawn --cpu-time 9 true 'a b'`)
	assert.DeepEqual(t, got, outcome{Stderr: "+ spawn --cpu-time 9 true 'a b'\n"})
}

func TestResultInAPipelineIsNotTheLatestJob(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `false | true; result | cat; (result); result`)
	assert.DeepEqual(t, got, outcome{Stdout: strings.Repeat("ERR exit 1 in stage 1 (false)\n", 3), Status: 1})
}

// The second job ends only once the first has, which is while result waits.
func TestTrapOnSIGCHLDDoesNotEndResult(t *testing.T) {
	got := runIn(t, t.TempDir(), refsh, "-c", `
		mkfifo go; trap : CHLD
		: <go & first=$!
		(while kill -0 $first 2>/dev/null; do :; done; exit 3) &
		result $! 3>go`)
	assert.Equal(t, got.Status, 3, got)
}
