package explore

import (
	"fmt"
	"strings"

	"jobproof/harness/internal/yamlfile"
)

// A key that races with a line may cut the line short, be lost on the shell, or
// reach the job. Each round accepts all of that, and steers back to one state.

func (m *model) raceLaunch(a action) bool {
	cited := "races/suspend-during-launch"
	if a.signal == "INT" {
		cited = "races/interrupt-during-launch"
	} else if len(a.stages) > 1 {
		cited = "races/suspend-during-pipeline"
	}
	if len(m.jobs) > 0 || m.standing(cited) == beyond {
		return false
	}
	var commands []string
	for range a.stages {
		commands = append(commands, "plain "+m.label())
	}
	m.race(a, cited, strings.Join(commands, " | "), "signal: {name: KILL, to: all}", "type: ''", "check: {descendants: 0}")
	m.reused = true
	return true
}

func (m *model) raceResume(a action, j *job) bool {
	const cited = "races/suspend-during-fg"
	// What is left of the line must not name another job.
	if len(m.jobs) > 1 || j.number == 0 || j.state() != stopped || j.dirty() || !j.whole() || !m.mayStop(j) ||
		j.has(relay) || j.live()[0].wants != nothing || m.standing(cited) == beyond {
		return false
	}
	m.race(a, cited, fmt.Sprintf("fg %%%d", j.number), "check: {stopped: "+yamlfile.List(labelsOf(j.live()))+"}")
	return true
}

func (m *model) race(a action, cited, line string, closing ...string) {
	first := fmt.Sprintf("type: %s\n    then: %s", line, keyFor(a.signal))
	if a.after > 0 {
		first += fmt.Sprintf("\n    after: %dus", a.after.Microseconds())
	}
	if a.rounds > 1 {
		first += fmt.Sprintf("\n    sweep: %dus", a.sweep.Microseconds())
	}
	steps := []string{first}
	// Not for fg: the kernel may interleave its SIGCONT and the key's SIGTSTP within a group.
	if a.signal == "TSTP" && len(a.stages) > 1 {
		steps = append(steps, "check: {no_half_stop: true}")
	}
	proof := m.label()
	steps = append(steps,
		"key: [enter, ^Z, ^C]  # in case the key came too early, or cut the line short",
		"type: say "+proof+" ok", "check: {said: {"+proof+": ok}}")
	m.act("repeat: %d\nsteps:\n  - %s", a.rounds, strings.Join(append(steps, closing...), "\n  - "))
	last := &m.lines[len(m.lines)-1]
	last.rule, last.cited = anyInstant, cited
}
