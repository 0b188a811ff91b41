package diagnose

import "slices"

func (s *story) hungUp() bool { return s.did(func(e *event) bool { return s.arrival(e) == aHangup }) }

// asksToLeave fits exit, and ^D when the shell alone has the terminal.
func asksToLeave(e *event) bool {
	return e.runs("exit") != nil || e.presses("^D") && (e.presses("^Z") || !e.before.ownedBy(e.before.children()...))
}

// leaving reports whether the failure is about the shell's own end, other than by a hang-up.
func (s *story) leaving() bool {
	return s.did(asksToLeave) || s.typed(`^exec [^<>\d]`) || s.wantsParentTerminal() ||
		s.scripted() && s.end.find(shell).State != running && s.disturbance().what == ""
}

// readHangup is about what a hang-up does to the shell and its jobs.
func readHangup(s *story) *rule {
	survivor, victim := s.wronged(isOver, isAlive), s.wronged(isAlive, isOver)
	switch {
	case !s.hungUp() || s.scripted():
		return nil
	case s.wantsShellGone() || s.has(shellBusy):
		d := s.disturbance()
		return finding("survives-hangup", "The shell outlives a hang-up that comes {or}",
			"Exit on SIGHUP, whatever call it interrupts, and when reading the terminal gives the end of input or "+
				"EIO.").about(d.during)
	case survivor != "":
		kind := "running jobs"
		if s.end.find(survivor).State == stopped {
			kind = "stopped jobs"
		}
		return finding("hangup-not-passed-on", "A hang-up does not end {or}",
			"On SIGHUP, send SIGHUP to the group of every job, and SIGCONT to those that are stopped. Then exit.").
			about(kind)
	case victim != "" && s.ran("disown"):
		return finding("hangup-to-disowned", "A hang-up is passed on to a job that has been disowned",
			"Skip the jobs that disown has removed or marked.")
	}
	return nil
}

// readLeaving is about exit, ^D and exec.
func readLeaving(s *story) *rule {
	const warn = "On exit or ^D with a stopped job, print a warning and stay. Leave if the very next command is " +
		"exit again, and warn anew after any other."
	asked := slices.DeleteFunc(slices.Clone(s.events), func(e *event) bool { return !asksToLeave(e) })
	last := s.last(asksToLeave)
	hasStopped := last.before.has(last.before.children(), stopped) || last.presses("^Z")
	unwarned := s.reports(missingOutput, `"exit-warning"`, "")
	switch {
	case s.wantsParentTerminal() && !s.shellIs(stopped, "") && s.end.find(shell).State != stopped,
		s.typed(`^exec \w`) && s.saidWhere():
		return finding("terminal-not-returned",
			"On leaving, the shell does not give the terminal back to the group that had it",
			"Remember what tcgetpgrp said at the start. Before exit or exec, pass it to tcsetpgrp and go back to "+
				"that group.")
	case s.typed(`^exec \./`) && s.shellGone():
		return finding("failed-exec-exits", "An exec that fails ends an interactive shell",
			"Print the error, take up job control again, and go back to the prompt.")
	case s.has(wrongExit) && !s.reports(wrongExit, "^SIG", "") && s.disturbance().what == "":
		return finding("exit-status", "The shell exits with the wrong status",
			"Exit with the operand of exit or, with none, the status of the last command.")
	case s.leaving() && s.wronged(isAlive, isOver) != "" && s.end.find(shell).State != running:
		return finding("exit-kills-jobs", "When the shell exits, it ends the jobs that are running",
			"On an ordinary exit, send SIGHUP to stopped jobs only.")
	case len(asked) == 0 || s.scripted():
		return nil
	case s.has(wrongMode, wrongScreenMode) && s.end.find(shell).State != running:
		return finding("modes-left-on-exit", "The shell leaves its line editor's modes in force when it exits",
			"Restore the terminal's modes on every way out.")
	case s.typed("checkjobs") && s.has(missingOutput):
		return finding("checkjobs", "With checkjobs, exit does not warn of running jobs and list them", warn)
	case unwarned && len(asked) > 1:
		return finding("warns-only-once", "The warning of stopped jobs does not come back after another command", warn)
	case hasStopped && (unwarned || s.shellGone()):
		return finding("no-exit-warning", "On {or} with a stopped job, the shell does not warn and stay", warn).
			about(wayOut(asked[0])).
			explaining(func(s *story) bool { return s.sawStop() && s.did(asksToLeave) && s.has(shellEnded) })
	case s.wantsShellGone() && hasStopped:
		return finding("second-exit", "With a stopped job, a second {or} in a row does not end the shell", warn).
			about(wayOut(last))
	case s.wantsShellGone() && last.answered(`(?i)jobs`):
		return finding("needless-exit-warning", "exit warns of jobs and stays, though none is stopped",
			"Warn only if a job is stopped now. Running jobs and those that have ended do not count.")
	case s.wantsShellGone() && last.verb == "key":
		return finding("no-eof-exit", "The shell does not exit at the end of its input",
			"When read returns 0 on an empty line, exit as the exit builtin does.")
	case s.wantsShellGone():
		return finding("no-exit", "exit does not end the shell", "Run exit in the shell itself, not in a child, and "+
			"wait for no job. If the shell leaves by another word, say so in its profile.").
			explaining(func(s *story) bool { return s.ran("exit") && s.open() })
	case s.wronged(isOver, isAlive) != "":
		return finding("exit-leaves-stopped", "A stopped job outlives the shell's exit",
			"Before leaving, send SIGHUP and then SIGCONT to each stopped job's group.")
	}
	return nil
}

func wayOut(e *event) string {
	if e.verb == "key" {
		return "^D"
	}
	return "exit"
}
