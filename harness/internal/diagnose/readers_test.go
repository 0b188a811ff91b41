package diagnose

import (
	"slices"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"

	"jobproof/harness/internal/result"
)

func children(all ...result.Process) []result.Process { return all }

func inFront(p result.Process) result.Process {
	p.Foreground = true
	return p
}

func requiring(r result.Result, features ...string) result.Result {
	r.Requires = features
	return r
}

// busy is a line after which the shell shows no prompt.
func busy(line string, children []result.Process) seen {
	return seen{"type: " + line, []string{line}, children}
}

func TestReadersNameTheWrongBehaviour(t *testing.T) {
	a, b := child("a", 2, running), child("b", 3, running)
	stoppedA := child("a", 2, stopped)
	first, second := typed("nap a &", children(a)), typed("nap b &", children(a, b))
	suspended := []seen{
		{"type: nap a", []string{"nap a"}, childA("a", running, true)},
		{"key: ^Z", []string{"$"}, children(stoppedA)},
	}
	then := func(steps ...seen) []seen { return slices.Concat(suspended, steps) }
	inSubshell := append(childA("subshell", running, false), child("subshell", 4, running))
	const output = "the new output must "

	for want, test := range map[string]struct {
		problem string
		steps   []seen
	}{
		"kill gives up at the first operand that fails": {
			"a must have ended, but is running", []seen{first, typed("kill %7 %1", children(a))}},
		"kill does not act on every one of several operands": {
			"b must have ended, but is running", []seen{first, second, typed("kill %1 %2", children(b))}},
		"kill with a pid signals more than that process": {
			"b must be running, but is gone", []seen{first, second, typed("kill {pid:a}", nil)}},
		"kill refuses a signal that is given as a name in lower case": {
			`a must have said "caught HUP", but said nothing`,
			[]seen{first, typed("kill -s hup %1", children(a), "bad")}},
		"kill returns 0 after failing to find the job": {
			"the status must be nonzero, but is 0", []seen{first, typed("kill %7", children(a))}},
		"wait with several operands does not return the last one's status": {
			"the status must be 7, but is 127", []seen{first, second, busy("wait %1 %2", children(a, b))}},
		"wait still knows a job whose status has already been collected": {
			"the status must be 127, but is 7", []seen{first, typed("wait {pid:a}", nil), typed("wait {pid:a}", nil)}},
		"wait in a subshell waits for the parent's jobs": {
			"z must have been started, but never ran", []seen{first, busy("(wait)", children(a))}},
		"A trap's action changes `$?`": {
			"the status must be 3, but is 9",
			[]seen{typed("trap 'finish t 9' USR1", nil), {step: "signal: {name: USR1, to: shell}"}}},
		"A trap's action does not run for SIGTERM": {
			"t must have been started, but never ran",
			[]seen{typed("trap 'say t x' TERM", nil), {step: "signal: {name: TERM, to: shell}"}}},
		"A trap's action runs again and again, though its signal has come only once": {
			"z must have been started, but never ran",
			[]seen{
				typed("trap 'nap t' USR1", nil),
				{"signal: {name: USR1, to: shell}", nil, children(child("t", 2, running))},
				{"release: t", nil, children(child("t#2", 3, running))},
			}},
		"Starting a command ends an earlier job, which nothing was aimed at": {
			"a must be running, but is gone", then(typed("nap b &", children(b)), typed("bg %1", children(b)))},
		"A job stays in the shell's process group": {
			"a and shell must be in different groups, but both are in group shell",
			[]seen{typed("nap a && nap b &", childA(shell, running, false))}},
		"The wrong job is the current one after a job starts in the background while another is stopped": {
			output + `show job 1, marked as the current job, but shows "[2]+ Running nap b"`,
			then(typed("nap b &", children(stoppedA, b)), typed("jobs", children(stoppedA, b)))},
		"No job is the current one after a job ends": {
			"a must be running, but is stopped",
			then(typed("nap b &", children(stoppedA, child("b", 3, stopped))),
				seen{"type: fg", []string{"fg"}, children(stoppedA, inFront(b))},
				seen{"release: b", []string{"$"}, children(stoppedA)},
				typed("fg", children(stoppedA), "fg: no current job"))},
		"wait does not return 127 for a pid that is not the shell's child": {
			"the status must be 127, but is 0", []seen{first, typed("wait {pid:a}", nil), typed("wait {pid:a}", nil)}},
		"A subshell in the foreground is not given the terminal": {
			"a must have ended, but is running",
			[]seen{busy("(nap a)", inSubshell), {"key: ^C", nil, inSubshell}}},
		"The warning of stopped jobs does not come back after another command": {
			output + `show a "exit-warning" message, but shows nothing`,
			then(typed("exit", children(stoppedA)), typed("say z ok", children(stoppedA)), busy("exit", nil))},
		"A hang-up does not end stopped jobs": {
			"a must have ended, but is stopped", then(seen{"hangup: true", nil, children(stoppedA)})},
		"Without job control, a background command does not ignore SIGINT": {
			"a must ignore INT, but ignores QUIT", []seen{typed("set +m", nil), first}},
		"`jobs -p` does not print just the id of each job's process group": {
			output + `show the line "2", but shows "3"`, []seen{first, typed("jobs -p", children(a), "3")}},
		"jobs with an operand lists other jobs too": {
			output + `not show job 1, but shows "[1] Running nap a"`,
			[]seen{first, second, typed("jobs %2", children(a, b))}},
		"The shell reports a job's death by SIGPIPE": {
			output + `not show a match for /(?i)pipe/, but shows "Broken pipe"`,
			[]seen{typed("flood a | finish b 0", nil)}},
		"A change in a job is reported at the wrong time: not at once under `set -b`": {
			output + "show job 1, reported as done, but shows nothing",
			[]seen{typed("set -b", nil), first, {step: "release: a"}}},
		"A resize during `read` cuts it short, so that what follows runs too soon": {
			"b must not have been started, but was", []seen{busy("read x; say b $x", nil), {step: "resize: 100x30"}}},
		"^C during `read` does not bring the shell back to its prompt": {
			"the shell must still take commands: z must have been started, but never ran",
			[]seen{busy("read x", nil), {step: "key: ^C"}, {step: "alive: true"}}},
		"The shell takes a job that is continued for one that has ended": {
			output + `show job 1, reported as running, but shows "[1] Done nap a"`,
			then(typed("bg %1", children(a)), typed("jobs", children(a), "[1] Done nap a"))},
		"A new job is announced with another number than the one that it is listed under": {
			output + `show job 2, but shows "[1] Running nap a"`,
			[]seen{typed("nap a &", children(a), "[2] 2"), typed("jobs", children(a), "[1] Running nap a")}},
		"The shell reports jobs that have not changed, without being asked": {
			output + "show job 1 once, but does so 2 times: ",
			[]seen{first, typed("say b", children(a), "[1] Running nap a")}},
	} {
		file := &result.File{Results: []result.Result{played("one", test.problem, test.steps...)}}
		assert.Check(t, is.DeepEqual(titles(file), []string{want}))
		assert.Check(t, file.Causes[0].Advice != "", want)
	}
}

func TestAScriptIsKnownByItsFeatures(t *testing.T) {
	r := played("one", "SIGINT must have killed the shell, but it exited with status 130", seen{step: "key: ^C"})
	assert.DeepEqual(t, titlesOf(requiring(r, "scripts")),
		[]string{"^C in a script makes the shell exit, where the signal should kill it"})
}

func TestAShellThatIsStoppedWithoutTheTerminalIsNotStoppedByAKey(t *testing.T) {
	r := played("one", "^C must still end a job: shell must be running, but is stopped", seen{step: "alive: true"})
	end := &r.Failure.Frames[1]
	end.Terminal, end.Processes[0].State, end.Processes[0].Foreground = "parent", stopped, false
	end.Screen = []string{"$ nap z say=ok", "z: ok", "^C", "$"}
	assert.DeepEqual(t, titlesOf(r), []string{"After a job, the shell gives the terminal to its parent's group"})
}

func TestAShellThatJoinsItsJobIsToldFromOneThatMakesNoGroup(t *testing.T) {
	const problem = "a and shell must be in different groups, but both are in group "
	stays := played("one", problem+shell, busy("nap a", childA(shell, running, true)))
	joins := played("one", problem+"a", busy("nap a", childA("a", running, true)))
	joins.Failure.Frames[1].Processes[0].Group = "a"
	assert.DeepEqual(t, titlesOf(stays), []string{"Jobs in the foreground stay in the shell's process group"})
	assert.DeepEqual(t, titlesOf(joins), []string{"The shell moves itself into a job's process group"})
}

func TestAShellThatWantsPathsIsNotBlamedOnWhatCameLater(t *testing.T) {
	const problem = "a must have been started, but never ran"
	refused := typed("nap a", nil, "execv: No such file or directory")
	bare := played("bare", problem, refused, seen{step: "key: ^Z"})
	byPath := played("path", strange, typed("{bin}/nap a &", childA("a", running, false)))

	assert.DeepEqual(t, titlesOf(bare, byPath), []string{"The shell does not find programs on the PATH"})
	assert.DeepEqual(t, titlesOf(append(passes(2), bare)...), []string{"After ^Z, a command does not run"})
}
