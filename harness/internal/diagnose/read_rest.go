package diagnose

import (
	"slices"
	"strings"
)

// readSubshell is about a shell without job control, a subshell or a script, whose command is stopped and continued.
func readSubshell(s *story) *rule {
	inner := s.typed(`^\(|(&&|\|\|).*&$| script$`) || s.scripted() && !s.needs("monitor")
	left := s.did(func(e *event) bool {
		return slices.ContainsFunc(e.changed(stopped, gone, zombie), func(name string) bool {
			return strings.HasPrefix(name, "subshell") || name == shell
		}) && len(e.changed(stopped, running)) > 0
	})
	if !inner || !s.continuedJob() || !left && !s.has(ranTooSoon) {
		return nil
	}
	return finding("subshell-heeds-stop",
		"A subshell or script stops waiting for its command when that is stopped and continued",
		"Without job control, call waitpid without WUNTRACED, and call it again on EINTR: only an end ends the wait.")
}

// readDeadKeys is about a key that does nothing to a job, though the job has the terminal and ignores no signal.
func readDeadKeys(s *story) *rule {
	for _, l := range s.lapses {
		if l.kind == keyMissed && !s.lapsed(keptTerminal) && s.dynamic() {
			return finding("dead-keys", "{or} has no effect on the foreground job",
				"Check that the job's group has the terminal, that ISIG is on, and that the job starts with the "+
					"signal unblocked and at SIG_DFL.").about(l.detail)
		}
	}
	return nil
}

// readRest has what is left to say about a failure from its symptom and the last command.
func readRest(s *story) *rule {
	j, _ := s.command("fg", "bg")
	act := s.lastAct()
	switch {
	case s.has(shellPolls):
		return finding("polls", "The shell spins or polls while it waits",
			"Sleep in waitpid without WNOHANG, in sigsuspend, or in a read or poll with no time-out.")
	case act.runs("suspend") != nil:
		return finding("suspend", "suspend does not stop the shell and give the terminal up",
			"Set SIGTSTP to SIG_DFL and raise it. When continued, ignore it again and take the terminal.")
	case s.has(wrongFile) && s.continuedJob():
		return finding("resumed-list", "fg runs commands again that had completed before the stop",
			"Resume the job's processes, and do not run its line anew.")
	case s.has(neverRan) && s.typed(`(&&|\|\|).*&$`) && !s.unresponsive():
		return finding("background-list", "The rest of an AND-OR list in the background does not run",
			"Fork one subshell for the whole list. It must wait for each command, and not exec the first.")
	case s.wantsShellTerminal() && s.startedJob(isPipeline) && s.end.has(s.end.owners(), stopped):
		return finding("stage-stop", "A pipeline does not count as suspended when one of its stages stops",
			"POSIX suspends the job as soon as any of its processes stops.")
	case s.has(neverRan) && s.typed(`^finish \w 130;`):
		return finding("exit-130", "A job that exits with 130 is taken for one that ^C has killed",
			"Drop the rest of the line only on WIFSIGNALED with SIGINT, not by the number in `$?`.")
	case s.has(neverRan) && s.typed(`on=INT:exit|catch=INT`) && s.pressed("^C"):
		return finding("caught-interrupt", "The commands after a job that caught ^C and exited do not run",
			"Give up only if the job itself was killed by SIGINT.")
	case act.runs("fg", "bg") != nil && s.has(wrongState, wrongOwner) && s.wronged(isAlive, isOver) == "":
		return finding("not-resumed", "{and} {does|do} not resume the job",
			"Find the job, send SIGCONT to its whole group whatever state the table has for it, and mark every "+
				"process as running.").about(j.builtin())
	case act.runs("fg") != nil && s.unresponsive():
		return finding("fg-hangs", "fg goes on waiting for a job that has ended or stopped",
			"Look at the job's state before waiting: its change may have been reaped already.")
	case s.did(typesAhead) && s.has(wrongSpeech) && !s.pressed("^"):
		return finding("reads-ahead", "Input that was typed for a job does not reach it",
			"Read no further than the end of the command's line, and do not flush the terminal's input.")
	case s.wronged(stopped, running) != "" && act.verb != "key" && (s.sawStop() || s.sent("STOP|TSTP|TTIN|TTOU")):
		return finding("stays-running", "A job that a signal has stopped does not stay stopped",
			"Send SIGCONT only from fg, bg and kill, and leave the stop signals at SIG_DFL in the child.")
	case unreaped(s):
		return finding("not-reaped", "A child that has ended is not reaped",
			"Call waitpid(-1, WNOHANG | WUNTRACED) until it has nothing more, for children that are in no job too.")
	case s.scripted() && s.wantsShellGone() && !s.hungUp():
		return finding("script-stays", "A script does not end when its last foreground command has",
			"Exit at the end of the script, without waiting for background commands.")
	}
	return nil
}

// readModes is about the terminal's modes, where no rule knows which saving or restoring is wrong.
func readModes(s *story) *rule {
	const own = "Keep two kinds of modes apart: the shell's, which a new job gets, and those that a job had when it " +
		"stopped in the foreground, which fg gives back."
	act := s.lastAct()
	switch {
	case s.has(wrongScreenMode):
		return finding("screen-modes", "Modes that the line editor sets by escape sequences stay on for a job",
			"Turn them off whenever the editor returns, however it does.")
	case s.typed("nonblock") && (s.has(wrongMode) || s.shellGone() || s.unresponsive()):
		return finding("nonblocking", "The shell does not repair a terminal that a job has left non-blocking",
			"When read fails with EAGAIN, clear O_NONBLOCK with fcntl and read again.")
	case s.unresponsive() && s.modesLeftBy == byStop:
		return finding("raw-stop", "The shell cannot read commands after a job has stopped in raw mode",
			"Restore the shell's own terminal modes with tcsetattr whenever it takes the terminal back.")
	case !s.has(wrongMode):
		return nil
	case act.runs("fg") != nil && s.firstJob().background && !s.pressed("^Z"):
		return finding("fg-foreign-modes",
			"fg sets the wrong terminal modes for a job that never had the terminal", own)
	case act.runs("fg") != nil:
		return finding("fg-wrong-modes", "fg does not give a job the terminal modes that it had", own)
	case !act.types():
		return finding("modes-changed-under-job", "The shell changes the terminal's modes while a foreground job runs",
			"Save and restore the modes only when the foreground job itself stops or ends.")
	}
	return finding("new-job-modes", "A new job does not start in the shell's ordinary terminal modes", own)
}

// readError is about what an error leaves behind.
func readError(s *story) *rule {
	fatal := s.fatalEvent()
	switch j := fatal.runs(builtins()...); {
	case s.shellGone() && j != nil && len(fatal.output) > 0 && !s.scripted():
		return finding("error-ends-shell", "An error in {or} ends the interactive shell",
			"Print the error, set the status, and go back to the prompt.").about(j.builtin())
	case s.typed(`no-such-command|^\./|[<>] missing`) && s.has(processesLeft):
		return finding("failed-child-stays", "A process is left over from a command that could not be run",
			"When exec or a redirection fails, end the child with _exit, and close the pipes of the other stages.")
	case s.typed(`^(jobs|[fb]g|kill|cd|f)\b.* > `) && s.reports(missingOutput, `^(the line )?"\w: `, ""):
		return finding("redirection-stays", "A redirection of a builtin or function stays in force after it",
			"Save the descriptors before, and put them back on every way out.")
	}
	return nil
}
