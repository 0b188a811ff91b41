package diagnose

import (
	"slices"
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/result"
)

// seen is a step, with what it added to the screen and the shell's children after it.
type seen struct {
	step     string
	lines    []string
	children []result.Process
}

// played makes a failure with frames. The shell has the terminal whenever no child does.
func played(name, problem string, steps ...seen) result.Result {
	f := &result.Failure{Problems: []string{problem}}
	var screen []string
	for i, s := range append([]seen{{step: "start the shell", lines: []string{"$"}}}, steps...) {
		screen = append(screen[:len(screen):len(screen)], s.lines...)
		own := result.Process{Name: shell, PID: 1, Group: shell, State: running, Foreground: true}
		frame := result.Frame{Step: i, StepText: s.step, Screen: screen, Terminal: shell}
		for _, child := range s.children {
			if child.Foreground {
				own.Foreground, frame.Terminal = false, child.Group
			}
		}
		frame.Processes = append([]result.Process{own}, s.children...)
		f.Frames = append(f.Frames, frame)
	}
	return result.Result{Scenario: name, Shell: "sh", Status: result.Fail, Failure: f}
}

func childA(group, state string, ownsTerminal bool) []result.Process {
	return []result.Process{{Name: "a", PID: 2, Parent: shell, Group: group, State: state, Foreground: ownsTerminal}}
}

func TestLookAlikesAreToldApart(t *testing.T) {
	behind := seen{"type: nap a &", []string{"nap a &", "$"}, childA("a", running, false)}
	inFront := seen{"type: nap a", []string{"nap a"}, childA("a", running, true)}
	listed := func(name, want, line string) result.Result {
		return played(name, "the new output must show "+want+`, but shows "`+line+`"`,
			behind, seen{"type: jobs", []string{"jobs", line, "$"}, behind.children})
	}
	ungrouped := played("ungrouped", "a must lead its own group, but is in group shell",
		seen{behind.step, behind.lines, childA(shell, running, false)})
	unpiped := played("unpiped", "b must have been started, but never ran",
		seen{step: "type: nap a | nap b", lines: []string{"nap a | nap b", "syntax error", "$"}})
	piped := result.Result{Scenario: "piped", Shell: "sh", Status: result.Pass, Requires: []string{"pipelines"}}

	for want, results := range map[string][]result.Result{
		"The shell reports a running job as stopped and a stopped job as running": {
			listed("running", "job 1, reported as running", "[1] Stopped nap a"),
			played("stopped", `the new output must show job 1, reported as stopped, but shows "[1] Running nap a"`,
				inFront, seen{"key: ^Z", []string{"[1] Running nap a", "$"}, childA("a", stopped, false)}),
		},
		"jobs does not mark the current and the previous job": {
			listed("unmarked", "job 1, marked as the current job", "[1] Running nap a"),
		},
		"The wrong job is the current one after a job starts in the background": {
			listed("mismarked", "job 1, marked as the current job", "[1]- Running nap a"),
		},
		"jobs puts + or - on the wrong job": {
			listed("mismarked", "job 1, marked as the current job", "[1]- Running nap a"),
			{Scenario: "default", Shell: "sh", Status: result.Pass, Requires: []string{"default-job"}},
		},
		"kill does not send the signal that it is given": {
			played("killed", "a must be stopped, but is gone", behind,
				seen{step: "type: kill -s STOP %1", lines: []string{"kill -s STOP %1", "$"}}),
		},
		"A command runs although its redirection has failed": {
			played("runs", "a must not have been started, but was",
				seen{"type: nap a < missing", []string{"nap a < missing"}, inFront.children}),
		},
		"Jobs in the background stay in the shell's process group": {ungrouped},
		"A job's program can start before it is in its process group": {
			ungrouped, played("grouped", strange, behind),
		},
		"The shell does not understand pipelines (`|`)":     {unpiped},
		"After starting a pipeline, a command does not run": {unpiped, piped},
	} {
		assert.Check(t, titles(&result.File{Results: results})[0] == want, "%s: %q", want,
			titles(&result.File{Results: results}))
	}
}

func TestAKnownCrashIsNotLostAmongOthers(t *testing.T) {
	crash := func(name, step string) result.Result {
		r := played(name, "the shell must be there to take input, but was killed by SIGSEGV", seen{step: step})
		r.Failure.Frames[1].Processes = nil
		return r
	}
	file := &result.File{Results: []result.Result{
		crash("blank", `type: ""`), crash("a", "type: nap a"), crash("b", "type: nap b"), crash("c", "type: nap c"),
	}}
	assert.DeepEqual(t, titles(file), []string{"The shell crashes after a command",
		"An empty line crashes the shell"})
}

// child makes the process of a one-stage job.
func child(name string, pid int, state string) result.Process {
	return result.Process{Name: name, PID: pid, Parent: shell, Group: name, State: state}
}

func typed(line string, children []result.Process, answer ...string) seen {
	return seen{"type: " + line, slices.Concat([]string{line}, answer, []string{"$"}), children}
}

func titlesOf(results ...result.Result) []string { return titles(&result.File{Results: results}) }

func TestARawStatusIsOneCauseHoweverItIsRead(t *testing.T) {
	both := func(got string) []string {
		return titlesOf(
			played("step", "the status must be 2, but is "+got, typed("finish a 2", nil)),
			played("probe", `b must have said "2", but said "`+got+`"`,
				typed("finish a 2", nil), typed("say b $?", nil)))
	}
	assert.DeepEqual(t, both("512"), []string{"`$?` is the raw status from waitpid, 256 times the exit code"})
	assert.DeepEqual(t, both("1"), []string{"`$?` is not the command's exit code"})
}

func TestAKilledJobThatIsCalledDone(t *testing.T) {
	behind := typed("nap a &", childA("a", running, false))
	kill := seen{step: "signal: {name: KILL, to: a}"}
	const problem = `the new output must show reported as killed, but shows `
	silent := played("silent", problem+`"$"`, behind, kill)
	done := played("done", problem+`"[1] Done nap a"`, behind, kill)
	otherDone := played("other", problem+`"[2] Done nap b"`, behind, seen{step: "release: b"}, kill)

	assert.DeepEqual(t, titlesOf(silent, done), []string{"A job that a signal has killed is reported as done"})
	assert.DeepEqual(t, titlesOf(silent, otherDone),
		[]string{"The shell does not name the signal that killed a job, or names a wrong one"})
}

func TestOperandsThatNameTheWrongJobs(t *testing.T) {
	both := []result.Process{child("a", 2, stopped), child("b", 3, stopped)}
	resume := func(first string, last seen) []string {
		return titlesOf(played("one", "b must be running, but is stopped",
			typed(first, both[:1]), typed("plain b", both), last))
	}
	ambiguous := typed("bg %pla", both, "bg: ambiguous")
	assert.DeepEqual(t, resume("nap a say=plan", ambiguous),
		[]string{"`%prefix` also fits a job that has the text in the middle of its command"})
	assert.DeepEqual(t, resume("plain a", ambiguous), []string{"bg does not resume the job"})
	assert.DeepEqual(t, resume("nap a", typed("bg %-", []result.Process{child("a", 2, running), both[1]})),
		[]string{"`%-` names the wrong job"})
	assert.DeepEqual(t, resume("nap a", typed("bg %-", both, "bg: no such job")),
		[]string{"The shell does not find a job by `%-`"})
}

func TestSyntaxThatOnlySetTheSceneIsNotBlamed(t *testing.T) {
	twice := func(children []result.Process) []string {
		results := []result.Result{{Scenario: "other", Shell: "sh", Status: result.Pass}}
		for _, name := range []string{"one", "two"} {
			r := played(name, strange, typed("nap a > out &", children), typed("disown", children))
			r.Requires = []string{"redirections"}
			results = append(results, r)
		}
		return titlesOf(results...)
	}
	assert.DeepEqual(t, twice(childA("a", running, false)), []string{"After `disown`, a process has the wrong parent"})
	assert.DeepEqual(t, twice(nil), []string{"No scenario passes that needs the feature `redirections`"})
}

func TestAShellThatNoticesNothingHasOneCause(t *testing.T) {
	const problem = "the group of shell must own the terminal, but its owner is group a"
	after := func(step, state string) result.Result {
		return played(step, problem, seen{"type: nap a", []string{"nap a"}, childA("a", running, true)},
			seen{step, nil, childA("a", state, true)})
	}
	stops := after("key: ^Z", stopped)

	assert.DeepEqual(t, titlesOf(stops), []string{"The shell does not notice that a job has stopped"})
	assert.DeepEqual(t, titlesOf(stops, after("key: ^C", zombie), after("release: a", zombie)),
		[]string{"The shell never learns that a job has ended or stopped, and goes on waiting"})
}
