package main

import (
	"fmt"

	"golang.org/x/sys/unix"
)

// claimTerminal waits to be in the foreground, then takes the terminal for a
// group of the shell's own.
func (s *shell) claimTerminal() {
	var err error
	s.tty, err = unix.FcntlInt(uintptr(unix.Stdin), unix.F_DUPFD_CLOEXEC, 10)
	must(err)
	for {
		s.firstOwner, err = s.terminalOwner()
		if err != nil {
			must(fmt.Errorf("standard input must be the controlling terminal: %w", err))
		}
		if s.firstOwner == unix.Getpgrp() || s.has("start-steals-terminal") {
			break
		}
		// Race: if another thread took the signal, this one could test the owner again
		// before it stopped, and act on that old answer once it was in the foreground.
		must(unix.Tgkill(unix.Getpid(), unix.Gettid(), unix.SIGTTIN))
	}
	setAction(unix.SIGTTOU, ignored)
	if !s.has("shell-no-group") {
		_ = unix.Setpgid(0, 0) // a session's leader may not, and need not
	}
	s.group = unix.Getpgrp()
	s.giveTerminal(s.group)
	s.modes = *s.currentModes()
	s.ignoreSignals()
}

func (s *shell) terminalOwner() (int, error) {
	group, err := unix.IoctlGetUint32(s.tty, unix.TIOCGPGRP)
	return int(group), err
}

func (s *shell) giveTerminal(group int) {
	_ = unix.IoctlSetPointerInt(s.tty, unix.TIOCSPGRP, group) // the group, or the terminal, may be gone
}

func (s *shell) currentModes() *unix.Termios {
	modes, err := unix.IoctlGetTermios(s.tty, unix.TCGETS)
	if err != nil { // it was hung up
		return &s.modes
	}
	return modes
}

func (s *shell) setModes(modes *unix.Termios) {
	if modes == nil { // a job that has never been in the foreground has none
		return
	}
	request := uint(unix.TCSETSW)
	if s.has("flushes-typeahead") {
		request = unix.TCSETSF
	}
	if s.has("restores-local-flags") {
		partial := *s.currentModes()
		partial.Lflag = modes.Lflag
		modes = &partial
	}
	_ = unix.IoctlSetTermios(s.tty, request, modes)
}

// outcome names the way in which a job left the foreground.
func (j *job) outcome() string {
	switch status := j.last().status; {
	case j.state() == stopped:
		return "stop"
	case status.Signaled():
		return "signal"
	case status.ExitStatus() == execFailed:
		return "exec"
	case status.ExitStatus() == redirectFailed:
		return "redirect"
	case status.ExitStatus() != 0:
		return "failure"
	}
	return "exit"
}

// takeBack gives the shell the terminal, in good modes, after a foreground job.
func (s *shell) takeBack(j *job) {
	outcome := j.outcome()
	if s.has("forwards", "suspend-key-toggles") { // these leave the terminal alone
		return
	}
	if !s.has("no-takeback-"+outcome) && (!s.has("no-takeback-fg") || !j.resumed) {
		s.giveTerminal(s.group)
	}
	if outcome == "stop" && (j.modes == nil || !s.has("modes-saved-once")) {
		j.modes = s.currentModes()
		s.sharedModes = j.modes
	}
	if outcome == "exit" && !s.has("no-adoption") { // this is how stty works
		s.modes = *s.currentModes()
	}
	if !s.has("no-restore-" + outcome) {
		s.setModes(&s.modes)
	}
	_ = unix.SetNonblock(s.tty, false)
}
