package diagnose

import (
	"slices"
	"strings"

	"jobproof/harness/internal/result"
)

// replayer follows a story's events, knowing which job should have the
// foreground, and notes each lapse up to the first that derails it.
type replayer struct {
	*story
	shell   string // the process that takes the input: the shell, or one that it was told to start
	front   *job   // the job that the shell should be waiting for
	trigger string // the latest thing that may have disturbed that wait
	silence string // what came before the prompt that is still awaited
}

func replay(s *story) {
	r := replayer{story: s}
	if screen := s.start.Screen; len(screen) > 0 && s.start.Step == 0 && len(s.start.Processes) == 1 {
		r.prompt = strings.TrimSpace(screen[len(screen)-1])
	}
	own := s.start.find(shell)
	shutOut := own.Group == shell && own.State == stopped && s.start.Terminal == "parent"
	if shutOut && r.prompt != "" && !s.needs("background-start") {
		r.note(promptedAway, "")
	}
	for _, e := range s.events {
		s.jobs = append(s.jobs, e.jobs...)
		e.prompted = r.prompted(e)
		if !s.derailed() && !s.scripted() && !s.interfered() {
			r.follow(e)
		}
	}
	another := func(y symptom) bool { return !slices.Contains(r.front.stages, y.subject) }
	if r.frontRuns(s.end) && s.finds(ranTooSoon, another) {
		r.note(stoppedWaiting, r.trigger)
	}
	if r.silence != "" {
		r.note(noPrompt, r.silence)
	}
}

func (r *replayer) note(kind lapseKind, detail string) {
	if !r.derailed() {
		r.lapses = append(r.lapses, lapse{kind, detail})
	}
}

func (r *replayer) follow(e *event) {
	r.shell = r.activeShell(e.before)
	if r.activeShell(e.after) == shell {
		r.shell = shell
	}
	if r.front == nil {
		r.checkUnderstood(e)
	}
	r.checkReports(e)
	r.checkShellGroup(e)
	r.checkBystanders(e)
	r.checkGroups(e)
	r.checkKeys(e)
	if r.front == nil {
		r.checkBuiltin(e)
	}
	r.checkWaiting(e)
	r.followLaunch(e)
	r.checkShell(e)
	r.checkTakeback(e)
	r.checkPrompt(e)
	r.followEnding(e)
}

// followEnding notes how the foreground job has left, if it has.
func (r *replayer) followEnding(e *event) {
	j := r.front
	if j == nil {
		return
	}
	j.setsModes = j.setsModes || strings.Contains(j.text, "modes=") ||
		e.verb == "tell" && strings.Contains(e.value, "modes=")
	if e.after.has(j.stages, running) {
		return
	}
	r.ending, r.front = r.endingOf(e), nil
	switch {
	case j.setsModes && r.ending == byExit && matches("exit=[1-9]", j.text+e.value):
		r.modesLeftBy = byFailure
	case j.setsModes:
		r.modesLeftBy = r.ending
	}
}

// activeShell returns the nested shell while one runs and has been labelled, and else the shell.
func (r *replayer) activeShell(f frame) string {
	for _, step := range r.Failure.Frames {
		verb, value := readStep(step.StepText)
		name, labels := strings.CutSuffix(strings.Trim(value, "{}"), ": foreground")
		if verb == "label" && labels && r.nested() && f.find(name).State == running {
			return name
		}
	}
	return shell
}

func (r *replayer) prompted(e *event) bool {
	return r.prompt != "" && slices.ContainsFunc(e.output, func(line string) bool {
		return strings.Contains(line, r.prompt)
	})
}

// frontRuns reports whether the foreground job still has a claim on the shell.
func (r *replayer) frontRuns(f frame) bool {
	return r.front != nil && f.has(r.front.stages, running) && !f.has(r.front.stages, stopped)
}

// plain reports whether each pipeline so far should be a job of the shell's own, with a group.
func (r *replayer) plain() bool { return !r.typed(`set \+m|[()]|&&.*&$|^exec \w|^\{ |^(for|while) `) }

// checkShellGroup sees whether the shell has left its own group for a child's.
func (r *replayer) checkShellGroup(e *event) {
	group := e.after.find(shell).Group
	if e.before.find(shell).Group == shell && slices.Contains(e.after.children(), group) {
		r.note(shellMoved, "")
	}
}

func (r *replayer) checkGroups(e *event) {
	own := e.after.find(r.shell).Group
	for _, p := range e.started() {
		j := r.jobOf(p.Name)
		stages := e.after.having(j.stages, running, stopped)
		if !slices.Contains(stages, p.Name) || j.group != "" || !r.plain() || matches("setpgid|setsid", j.text) {
			continue
		}
		first := e.after.find(stages[0])
		j.group = first.Group
		switch {
		case first.Group == own && first.Name == j.stages[0]:
			r.note(inShellGroup, j.place())
		case first.Group == own:
			r.note(stageAstray, "")
		case r.jobOf(first.Group) != j && slices.Contains(r.jobOf(first.Group).stages, first.Group):
			r.note(sharesGroup, "")
		case slices.ContainsFunc(stages, func(name string) bool { return e.after.find(name).Group != first.Group }):
			r.note(stageAstray, "")
		}
	}
}

func (j *job) place() string {
	if j.background {
		return background
	}
	return foreground
}

// followLaunch takes a job that the event started for the foreground one, unless it was typed with &.
func (r *replayer) followLaunch(e *event) {
	inSubshell := matches(`^\([^&]*\)$`, e.value) && e.after.has(e.after.children(), running) && len(e.started()) > 0
	if inSubshell && r.prompted(e) {
		r.note(stoppedWaiting, onLaunch)
	}
	if !r.plain() || r.nested() && r.shell == shell {
		return
	}
	for _, j := range r.launched(e) {
		apart := j.group != "" && j.group != e.after.find(r.shell).Group
		switch {
		case j.background && e.runs("fg") != nil:
			r.front, r.trigger, r.resumed = j, onFg, true
		case j.background && apart && e.after.ownedBy(j.stages...) && !r.lapsed(sharesGroup):
			r.note(gaveTerminal, onLaunch)
		case !j.background:
			r.front, r.trigger, r.resumed = j, onLaunch, false
			if isPipeline(j) && len(e.after.having(j.stages, running)) < len(j.commands) {
				r.trigger = stageTrigger(j, e.after)
			}
			if r.frontRuns(e.after) && r.prompted(e) && e.types() && len(e.jobs) == 1 {
				r.note(stoppedWaiting, r.trigger)
			}
			whole := len(e.after.having(j.stages, running, stopped)) == len(j.commands)
			if apart && whole && e.after.ownedBy(r.shell) && !r.prompted(e) {
				r.note(keptTerminal, onLaunch)
			}
		}
	}
}

// launched lists the jobs that the event started, in the order in which they were typed.
func (r *replayer) launched(e *event) (jobs []*job) {
	started := e.started()
	for _, j := range r.jobs {
		if slices.ContainsFunc(started, func(p result.Process) bool {
			return r.jobOf(p.Name) == j && slices.Contains(j.stages, p.Name)
		}) {
			jobs = append(jobs, j)
		}
	}
	// A command that ends at once is in no frame.
	if len(jobs) == 0 && r.front == nil && len(e.jobs) > 0 && len(e.jobs[0].stages) > 0 {
		return e.jobs[:1]
	}
	return jobs
}

func stageTrigger(j *job, f frame) string {
	if slices.Contains(builtins(), j.commands[0][0]) || f.find(j.stages[0]).State != running {
		return onFirstStage
	}
	return onLastStage
}

func (r *replayer) endingOf(e *event) string {
	j := r.front
	switch {
	case j == nil && e.after.has(e.after.owners(), stopped), j != nil && e.after.has(j.stages, stopped):
		return byStop
	case e.presses("^C"), e.presses(`^\`), e.presses("^G"), e.verb == "signal", matches("raise=|killpg=", e.value):
		return bySignal
	case e.verb == "alive" && strings.Contains(strings.Join(e.shown, ""), "^C"):
		return bySignal
	case j == nil || !slices.Contains(e.jobs, j):
		return byExit
	case slices.ContainsFunc(j.commands, func(words []string) bool { return !isProbe(words[0]) }) && r.complained(e):
		return byExec
	case matches("[<>]", e.value) && r.complained(e):
		return byRedirect
	}
	return byExit
}

// complained reports whether the shell printed more than its prompt.
func (r *replayer) complained(e *event) bool {
	return slices.ContainsFunc(e.output, func(line string) bool { return line != r.prompt })
}
