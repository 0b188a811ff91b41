package diagnose

import (
	"regexp"
	"slices"
	"strings"
)

// Shells word these as they like, but nearly always with the C library's help.
const (
	saysNotFound = `(?i)command not found|: not found|no such (file|command|program)|unknown command|not recognized|` +
		`(not|n't) (find|exec|run)|exec\w* ?(failed|error)|unrecognized command`
	saysNoJob   = `(?i)no (\w+ )?job|job.* not found`
	saysRefusal = saysSyntax + `|usage|failed|must be|requires`
	saysSyntax  = `(?i)syntax|pars(e|ing)|unexpected|invalid|unsupported|not (supported|implemented)|missing|illegal`
)

// checkUnderstood looks for the signs of a builtin or of syntax that the shell lacks.
func (r *replayer) checkUnderstood(e *event) {
	refused := e.answered(saysNotFound) && !e.answered(saysNoJob)
	j := e.runs(builtins()...)
	if j != nil && j.builtin() != "cd" &&
		e.answered(`(^|: )`+regexp.QuoteMeta(j.builtin())+`: (No such file|(command )?not found)`) {
		r.note(notFound, j.builtin())
	}
	// Otherwise the complaint could be about a file that the line names.
	if j != nil && refused && len(e.jobs) == 1 && !matches(`[<>]|^(cd|exec|eval|\.) `, e.value) {
		r.note(notFound, j.builtin())
	}
	if len(e.jobs) == 0 {
		return
	}
	bare := quotedText().ReplaceAllString(e.value, "''")
	used := slices.DeleteFunc(constructs(), func(c construct) bool { return !matches(c.pattern, bare) })
	for _, c := range slices.Backward(used) { // where two leave the same sign, the rarer is the one to doubt
		if e.answered(`probe: .*`+c.token) || r.passedAsArgument(e, c) {
			r.note(misread, c.id)
		}
	}
	// A probe that got the rest of the line as arguments complains of the first that it does not know.
	if len(used) == 1 && e.answered("probe: ") {
		r.note(misread, used[0].id)
	}
	// Or the line as a whole was refused, and its rarest construct is the one to doubt.
	names := matches(`^\W|^\w+\(\)|^(for|while|until) `, bare) && !strings.HasPrefix(bare, ".") && refused
	if len(used) > 0 && len(e.started()) == 0 && e.runs(builtins()...) == nil && r.has(neverRan) &&
		(names || e.objected(saysSyntax) && !e.answered("probe: ")) {
		r.note(misread, used[len(used)-1].id)
	}
}

// passedAsArgument reports whether a probe that repeats its arguments repeated the construct.
func (r *replayer) passedAsArgument(e *event, c construct) bool {
	if c.id == "quotes" {
		return r.reports(wrongSpeech, "", `\\\\\\"`)
	}
	if !strings.HasPrefix(e.value, "say ") || matches(`["']`, e.value) {
		return false
	}
	return slices.ContainsFunc(e.shown, func(line string) bool {
		return probeSpeech().MatchString(line) && matches(c.pattern, line)
	})
}

// checkKeys compares the jobs that ^C, ^\ or ^Z changed with the one in the foreground.
func (r *replayer) checkKeys(e *event) {
	if e.verb != "key" || !matches(`^\^[CZ\\]$`, e.value) || !r.plain() {
		return
	}
	hit := slices.DeleteFunc(e.changed(running, stopped, zombie, gone), func(name string) bool {
		return name == r.shell
	})
	var meant []string
	if r.front != nil {
		meant = e.before.having(r.front.members, running)
	}
	if slices.ContainsFunc(hit, func(name string) bool {
		return (r.jobOf(name).background || r.jobOf(name).sentBack) && !slices.Contains(meant, name)
	}) {
		r.note(keyStrayed, e.value)
	}
	if len(meant) == 0 || r.typed(`(ignore|catch|on)=|modes=\S*(isig|susp|intr|quit)|trap|setpgid|^(less|vi)\b`) {
		return
	}
	missed := e.after.having(meant, running)
	switch {
	case len(missed) == len(meant):
		r.note(keyMissed, e.value)
	case len(missed) > 0 && !e.before.ownedBy(meant...):
		r.notePartial(r.front, missed, "key")
	}
}

// checkBystanders sees whether a line that only starts other commands has ended a job that was just waiting.
func (r *replayer) checkBystanders(e *event) {
	if e.verb != "type" || r.front != nil || len(e.jobs) == 0 || e.runs(builtins()...) != nil || r.typed("fifo") {
		return
	}
	for _, name := range slices.Concat(e.changed(stopped, zombie, gone), e.changed(running, zombie, gone)) {
		if matches(`^nap \w+( &)?$`, r.jobOf(name).text) && r.wronged(isAlive, isOver) == name {
			r.note(struck, "")
		}
	}
}

// notePartial records that a signal reached only some of a job.
func (r *replayer) notePartial(j *job, missed []string, sender string) {
	if slices.ContainsFunc(missed, func(name string) bool { return slices.Contains(j.stages, name) }) {
		r.note(onlyLeader, sender)
	} else {
		r.note(onlyStages, sender)
	}
}

// checkBuiltin follows fg, bg, kill and stop. Shells number jobs in their own
// ways, so it takes the job that changed for the one that was meant.
func (r *replayer) checkBuiltin(e *event) {
	command := e.runs("fg", "bg", "kill", "stop")
	if command == nil || !r.plain() || r.silence == background {
		return
	}
	name := command.builtin()
	from, hit := stopped, e.changed(stopped, running, zombie, gone)
	switch {
	case name == "stop":
		from, hit = running, e.changed(running, stopped)
	case name == "kill" && matches(`^kill (%|\d\b)`, command.text):
		hit = slices.Concat(e.changed(running, zombie, gone), e.changed(stopped, zombie, gone))
	case name == "kill":
		return
	}
	j := r.target(e, hit)
	if j == nil {
		return
	}
	missed := e.after.having(e.before.having(j.members, from), from)
	if name == "kill" {
		missed = e.after.having(j.members, running, stopped)
	}
	// A job that reads, or that stops itself, may have been continued and have stopped again.
	mayStop := r.typed(`raise=|\b(reader|read|lines|ask|less|vi)\b`) && !e.after.ownedBy(j.stages...) ||
		r.typed(`CONT:\S*raise`)
	switch {
	case len(missed) == 0 || mayStop || matches("ignore=|catch=|setpgid", j.text) || r.lapsed(stageAstray):
	case len(hit) == 0:
		r.note(notContinued, name)
	default:
		r.notePartial(j, missed, name)
	}
	r.checkPlace(e, name, j)
}

// target returns the job that a builtin acted on: the one that changed or got the terminal, or nil.
func (r *replayer) target(e *event, hit []string) *job {
	for _, name := range slices.Concat(hit, e.after.owners()) {
		if j := r.jobOf(name); len(j.stages) > 0 && !e.after.ownedBy(r.shell) || len(j.stages) > 0 && len(hit) > 0 {
			return j
		}
	}
	// With only one job, and no complaint, there is no doubt what fg took.
	var live []*job
	for _, j := range r.jobs {
		if e.before.has(j.stages, running, stopped) && r.jobOf(j.stages[0]) == j {
			live = append(live, j)
		}
	}
	if len(live) == 1 && e.runs("fg") != nil && e.before.has(live[0].stages, running) && !e.answered(saysNoJob) &&
		matches(`^fg( %?1| %[%+]?)?$`, e.value) {
		return live[0]
	}
	return nil
}

// checkPlace sees where fg or bg has put a job.
func (r *replayer) checkPlace(e *event, builtin string, j *job) {
	apart := j.group != e.after.find(r.shell).Group
	switch builtin {
	case "bg":
		j.sentBack = true
		if apart && e.after.ownedBy(j.stages...) {
			r.note(gaveTerminal, "bg")
		}
	case "fg":
		r.front, r.trigger, r.resumed = j, onFg, true
		if apart && r.frontRuns(e.after) && e.after.ownedBy(r.shell) && !r.prompted(e) {
			r.note(keptTerminal, onFg)
		}
	}
}

// checkWaiting sees whether the shell has turned from a foreground job that still runs.
func (r *replayer) checkWaiting(e *event) {
	// A shell that prompts without the terminal may then fail to read, and exit.
	if r.frontRuns(e.before) && e.signalsShell() && r.prompted(e) && strings.HasPrefix(r.shellEnd(), "exited") {
		r.note(stoppedWaiting, onSignal)
	}
	nestedShellEnded := r.activeShell(e.before) != r.activeShell(e.after) && r.activeShell(e.after) == shell
	if !r.frontRuns(e.after) || nestedShellEnded {
		return
	}
	changed := slices.Concat(e.changed(running, stopped, zombie, gone), e.changed(stopped, running, zombie, gone))
	for _, name := range changed {
		switch {
		case slices.Contains(r.front.stages, name):
			if e.after.has(r.front.stages, stopped, zombie, gone) {
				r.trigger = stageTrigger(r.front, e.after)
			}
		case name != r.shell && !slices.Contains(r.front.members, name) && e.runs("fg") == nil:
			r.trigger = onOtherChild
		}
	}
	switch {
	case e.signalsShell() || e.verb == "resize":
		r.trigger = onSignal
	case e.presses("^") && len(changed) == 0:
		r.trigger = onKey
	}
	switch {
	case e.after.find(r.shell).State != running:
	case r.prompted(e) && (e.runs("fg") == nil || len(e.jobs) == 1):
		r.note(stoppedWaiting, r.trigger)
	case !e.before.ownedBy(r.shell) && e.after.ownedBy(r.shell) && !r.typed("grab"):
		r.note(tookTerminal, r.trigger)
	}
}

// checkShell sees whether the shell has ended or stopped without being asked to.
func (r *replayer) checkShell(e *event) {
	state := e.after.find(r.shell).State
	asked := e.verb == "hangup" || e.presses("^D") && r.front == nil || e.runs("exit", "exec", "suspend") != nil ||
		r.typed(`\bexit$`) && r.ran("exit") || matches("^(STOP|KILL|HUP)$", e.signal()) && matches(r.shell, e.value)
	if state == running || e.before.find(r.shell).State != running || asked {
		return
	}
	kind := shellDied
	if state == stopped {
		kind = shellStopped
	}
	keys := map[string]string{"^C": "INT", `^\`: "QUIT", "^Z": "TSTP"}
	switch {
	case e.signalsShell():
		r.note(kind, e.signal())
	case state == stopped && e.presses("^Z") && e.before.ownedBy(r.shell):
		r.note(kind, "TSTP")
	case keys[e.value] != "" && e.verb == "key" && e.before.ownedBy(r.shell):
		r.note(kind, keys[e.value])
	case state == stopped && !e.after.ownedBy(r.shell) && len(e.output) == 0:
		r.note(kind, onTerminal)
	case stranded(e.after) && !strings.Contains(r.shellEnd(), "killed"):
		// It could not read: checkTakeback has the reason.
	default:
		r.note(kind, "")
	}
}

// stranded reports whether the terminal belongs to a job that cannot use it.
func stranded(f frame) bool {
	owners := f.owners()
	return f.Terminal != "" && f.Terminal != shell && f.Terminal != "parent" && !slices.Contains(owners, shell) &&
		!f.has(owners, running)
}

// checkTakeback sees whether the shell has come back from a job that stopped or ended.
func (r *replayer) checkTakeback(e *event) {
	over := r.front != nil && !e.after.has(r.front.stages, running)
	elsewhere := e.after.Terminal != "" && e.after.Terminal != "parent" && !e.after.ownedBy(r.shell)
	if stranded(e.before) && e.after.Terminal == e.before.Terminal && !over || e.verb == "foreground" ||
		e.verb == "hangup" || r.sent("HUP") || r.ran("exit") {
		return
	}
	for _, name := range e.after.having(e.after.owners(), running) {
		if e.after.find(name).Parent == r.shell {
			return // a child that has not become the job's program yet, perhaps
		}
	}
	ending := r.endingOf(e)
	silent := len(e.output) == 0 && e.after.find(r.shell).State == running
	switch {
	case !stranded(e.after) && (!over || !elsewhere || len(e.started()) > 0):
		if over && silent && r.prompt != "" && len(e.started()) == 0 && e.after.has(r.front.stages, stopped, zombie) {
			r.note(unnoticed, ending) // by a shell that never gave the terminal away
		}
	case r.front != nil && !over, r.typed("grab") && !over:
	case e.runs("fg") != nil && ending == byStop && len(e.changed(running, stopped)) == 0 && !r.prompted(e) &&
		!e.probeSpoke():
		// It may never have been continued.
	case r.front == nil && e.runs("fg") != nil && len(e.after.owners()) == 0 &&
		len(e.changed(running, stopped, zombie, gone)) == 0 && e.after.has(e.after.children(), running):
		// Nothing has ended: the terminal has gone to a group that the job is not in.
	case r.front == nil && len(e.jobs) > 0 && e.jobs[0].background:
		r.note(gaveTerminal, onLaunch)
	case r.front == nil && e.runs("bg") != nil:
		r.note(gaveTerminal, "bg")
	case silent || e.types() && !r.prompted(e) && r.prompt != "" && e.after.find(r.shell).State == running:
		r.note(unnoticed, ending)
	default:
		r.note(notTakenBack, ending)
	}
}

// checkPrompt keeps track of a prompt that is due and has not come, and of zombies at one that has.
func (r *replayer) checkPrompt(e *event) {
	switch {
	case r.prompted(e):
		r.silence = ""
		if e.types() && slices.ContainsFunc(e.before.having(e.before.children(), zombie), func(name string) bool {
			return e.after.find(name).State == zombie && e.after.find(name).Parent == r.shell
		}) {
			r.note(leftZombie, "")
		}
	case r.prompt == "" || r.silence != "" || r.frontRuns(e.after):
	case e.runs(builtins()...) != nil:
		r.silence = e.runs(builtins()...).builtin()
	case len(e.jobs) > 0 && e.jobs[len(e.jobs)-1].background:
		r.silence = background
	case r.front != nil && !e.after.has(r.front.stages, running):
		r.silence = foreground
	}
}
