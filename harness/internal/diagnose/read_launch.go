package diagnose

import (
	"slices"
	"strings"
)

// unignored lists the signals that a process should have ignored, and did not.
func (s *story) unignored() (signals []string) {
	y := s.first(wrongIgnored)
	for signal := range strings.SplitSeq(y.want, ", ") {
		if signal != "" && signal != "none" && !slices.Contains(strings.Split(y.got, ", "), signal) {
			signals = append(signals, "SIG"+signal)
		}
	}
	return signals
}

// readInheritance is about the signals and descriptors with which a command starts.
func readInheritance(s *story) *rule {
	const async = "Without job control, set SIGINT and SIGQUIT to SIG_IGN in the child of an `&` command, and open " +
		"/dev/null as its input before its own redirections. With job control, do neither."
	unignored := series(s.unignored(), "and")
	switch {
	case unignored != "" && s.typed(`^trap ''`):
		return finding("trap-ignore-lost", "A signal that `trap ''` ignores is not ignored in the shell's commands",
			"In a child, reset only the traps that have an action.")
	case unignored != "" && (s.needs("odd-start") || s.scripted() && !s.needs("background")):
		return finding("ignored-signals-reset", "Signals that were ignored on entry are not ignored in commands",
			"Reset only the signals that the shell itself chose to ignore or catch. Those ignored on entry stay so.")
	case unignored != "":
		return finding("async-heeds-keys", "Without job control, a background command does not ignore {and}", async).
			about(unignored).explaining(func(s *story) bool { return s.unmonitored() && s.pressed("^C") })
	case s.reports(wrongTarget, "null", "") && !s.typed(`^set -o monitor`):
		return finding("async-reads-terminal", "Without job control, a background command's input is not /dev/null",
			async)
	case s.reports(wrongTarget, "file", "null"):
		return finding("async-redirection-lost", "A background command reads /dev/null in spite of its redirection",
			async)
	case s.scripted() && s.needs("odd-start") && s.hungUp() && (s.shellGone() || s.wronged(isAlive, isOver) != ""):
		return finding("ignored-signals-reset", "Signals that were ignored on entry are not ignored in commands",
			"Reset only the signals that the shell itself chose to ignore or catch. Those ignored on entry stay so.")
	case s.has(wrongTarget):
		return finding("wrong-descriptor", "A command starts with {and}",
			"Check each dup2 and close in the child, and what the shell restores after a redirection of its own.").
			about(describeTarget(s.first(wrongTarget)))
	case s.has(wrongFDs):
		return finding("wrong-descriptors", "A command does not start with just descriptors 0, 1 and 2",
			"Close in the child, or mark with FD_CLOEXEC, what the shell opened for itself, and nothing else.")
	case s.has(wrongIgnored, wrongBlocked):
		y := s.first(wrongIgnored, wrongBlocked)
		return finding("stray-signals", "A command starts with signals ignored or blocked: {and}",
			"In every child, before exec, restore the mask, and the actions that the shell changed.").about(y.got)
	}
	return nil
}

func describeTarget(y symptom) string {
	number := submatch(`^descriptor (\d+)`, y.text)
	return strings.ReplaceAll("descriptor "+number+" "+y.got+" and not on "+y.want, `"`, "")
}

// readPlacement is about the group that a command is in, and the one that has the terminal.
func readPlacement(s *story) *rule {
	together, apart := s.reports(wrongGroup, "same", ""), s.reports(wrongGroup, "different|lead", "")
	inner := s.typed(`^\(|\$\(|^\w+\(\)|&&.*&$`)
	turnedOn := s.needs("monitor") && !s.unmonitored() || s.typed(`^set -o monitor`)
	switch {
	case s.finds(wrongGroup, func(y symptom) bool { return y.got == "parent" }):
		return finding("shell-group", "The shell does not move to a process group of its own",
			"At the start, call setpgid(0, 0) and then tcsetpgrp for the shell's new group.")
	case together && s.unmonitored():
		where := "after `set +m`"
		if s.needs("scripts", "command-option") {
			where = "in a shell that is not interactive"
		}
		return finding("groups-without-monitor", "Job control is on {and}: commands get process groups of their own",
			"Call setpgid and tcsetpgrp only while the option m is on. Only an interactive shell starts so.").
			about(where).explaining((*story).unmonitored)
	case together && inner:
		return finding("groups-in-subshell", "Commands that a subshell starts get process groups of their own",
			"Call setpgid and tcsetpgrp only with job control on, and turn that off in every subshell.").
			explaining(func(s *story) bool { return s.open() && s.typed(`^\(|\$\(|^\w+\(\)|&&.*&$`) })
	case turnedOn && (apart || s.wantsTerminal() || s.reports(wrongTarget, "terminal", "")):
		return finding("monitor-stays-off", "After `set -m`, jobs do not get a group of their own and the terminal",
			"Set job control up whenever the option is turned on, in a script too: open the terminal, and note the "+
				"shell's group.").explaining(needing("monitor"))
	case s.subshellLacksTerminal():
		return finding("subshell-no-handover", "A subshell in the foreground is not given the terminal",
			"Start it as any foreground job: give its group the terminal with tcsetpgrp, and take it back after.")
	case apart && s.finds(wrongGroup, func(y symptom) bool { return y.got == shell }):
		return finding("job-in-shell-group", "A job stays in the shell's process group",
			"Call setpgid for every kind of job, in the child and in the shell.").
			explaining(func(s *story) bool { return s.open() && s.wantsTerminal() })
	case together || apart:
		return finding("wrong-group", "A command is not in the process group of its job",
			"Give each job a new group, led by its first process, and put every other process of the job in it.")
	case s.has(wrongParent) && s.startedJob(isPipeline):
		return finding("stage-parent", "Not every stage of a pipeline is the shell's own child",
			"Fork each stage from the shell, so that it can wait for each.")
	case s.wantsShellTerminal() && s.needs("polite-scripts"):
		return finding("script-takes-terminal", "A script in the background takes the terminal",
			"Call tcsetpgrp only if the shell's own group has the terminal.")
	case s.shutOut() && s.start.Terminal == shell && s.end.Terminal == "parent":
		return finding("terminal-to-parent", "After a job, the shell gives the terminal to its parent's group",
			"Take it back for the group that the shell has now. The one that it was started in gets it only at exit.")
	case s.shutOut():
		return finding("terminal-stays-away", "The shell does not take the terminal back",
			"Call tcsetpgrp with the shell's own group before each prompt, whichever group has the terminal.")
	}
	return nil
}

// subshellLacksTerminal reports whether the shell waits for a subshell in another group, and has kept the terminal.
func (s *story) subshellLacksTerminal() bool {
	e := s.last(func(e *event) bool { return e.verb == "type" })
	subshell := s.end.find("subshell")
	return matches(`^\(.*\)$`, e.value) && !e.prompted && subshell.State == running && subshell.Group != shell &&
		s.end.ownedBy(shell) && (s.wantsTerminal() || s.pressed("^C", "^Z"))
}

// shutOut reports whether the shell needs the terminal, and has left it to a group with no use for it.
// Its next read then stops it, whatever else has just happened.
func (s *story) shutOut() bool {
	stoppedWithout := s.shellIs(running, stopped) && !s.end.ownedBy(shell) && s.end.Terminal != ""
	return (s.wantsShellTerminal() || stoppedWithout) && !s.end.has(s.end.owners(), running)
}

// readInterference is about a launch that a key or a failed fork has upset.
func readInterference(s *story) *rule {
	const undo = "When fork fails, undo the launch: restore the signal mask, take the terminal back from the stages " +
		"that have started, and return to the prompt."
	switch {
	case s.has(halfStopped):
		return finding("half-stopped", "^Z during a launch stops only some stages of a pipeline",
			"Block SIGTSTP until every stage is in the group, or stop the whole group when one stage stops.")
	case !s.interfered():
		return nil
	case !s.needs("fork-survival"):
		return finding("key-during-launch", "A key that is pressed during a launch is lost, or upsets the shell",
			"Block the keys' signals from before the fork until the child has its group and its default actions.")
	case s.has(wrongBlocked, deafJob):
		return finding("failed-fork", "A fork that fails leaves the shell {or}", undo).about("with signals blocked")
	case !s.end.ownedBy(shell) && s.end.find(shell).State != gone:
		return finding("failed-fork", "A fork that fails leaves the shell {or}", undo).about("without the terminal")
	}
	return finding("failed-fork", "A fork that fails leaves the shell {or}", undo).about("unable to go on")
}
