package diagnose

import (
	"slices"
	"strings"

	"jobproof/harness/internal/result"
)

// trapOf returns the signals of the trap whose action starts a probe, or "".
func (s *story) trapOf(label string) string {
	if !matches(`^\w+(#\d+)?$`, label) {
		return ""
	}
	for _, e := range s.events {
		signals := submatch(`^trap '\w+ `+submatch(`^(\w+)`, label)+`\b[^']*' (.*)`, e.value)
		if signals != "" {
			return signals
		}
	}
	return ""
}

// readRepeatedTrap is about an action that runs without its signal. That keeps the shell
// from its prompt, which would otherwise look like a mistake in waiting.
func readRepeatedTrap(s *story) *rule {
	signals := count(s.events, s.raisesSignal)
	surplus := slices.ContainsFunc(s.end.Processes, func(p result.Process) bool {
		return s.trapOf(p.Name) != "" && strings.HasSuffix(p.Name, "#2") && signals == 1
	})
	endless := s.has(shellBusy) && s.needs("traps") && probeSpeech().MatchString(s.end.repeatedLine())
	if !surplus && !endless {
		return nil
	}
	return finding("trap-repeats", "A trap's action runs again and again, though its signal has come only once",
		"Clear the note that the signal has come, just before the action is run.").
		explaining(func(s *story) bool { return s.ran("trap") || s.needs("traps") })
}

// readTraps is about when a trap's action runs.
func readTraps(s *story) *rule {
	const when = "Have the handler only note the signal. Run the action once, when the current command has finished."
	early, absent := s.first(ranTooSoon).subject, s.first(neverRan).subject
	reset := s.typed(`^trap - `)
	switch {
	case s.scripted() && s.needs("traps") && s.needs("odd-start") && (early != "" || s.shellGone()):
		return finding("trap-on-ignored", "A script can trap or reset a signal that was ignored on entry",
			"Ask sigaction for each signal's action before the first change. If it is SIG_IGN, leave it so.")
	case !s.ran("trap"):
		return nil
	case reset && s.reports(unwantedOutput, "trapped", ""):
		return finding("trap-not-reset", "A trap's action still runs after the trap has been reset",
			"`trap - SIGNAL` removes the action, and brings back the shell's own.")
	case s.trapOf(early) != "" && s.typed(`^\(`):
		return finding("trap-in-subshell", "A subshell runs the shell's traps",
			"After the fork, reset every trap that has an action. Only ignored signals stay so.")
	case s.trapOf(early) != "":
		return finding("trap-too-soon", "A trap's action runs before the foreground job has ended", when)
	case early != "" && s.typed(`^kill .*\$\$;`):
		return finding("trap-too-late", "The next command runs before the action of a trap that is due",
			"Look for signals that have been noted after every command, not only before a prompt.")
	case s.trapOf(absent) != "" && slices.ContainsFunc(s.events, s.raisesSignal):
		return finding("trap-not-run", "A trap's action does not run {or}",
			when+" Install the handler even for a signal that the shell would ignore or catch itself.").
			about(s.trapCase(absent)).
			explaining(func(s *story) bool { return (s.ran("trap") || s.needs("traps")) && s.open() })
	case s.typed(`^trap .* CHLD`) && s.has(wrongSpeech):
		return finding("child-trap", "A trap on SIGCHLD does not run once for each child that ends",
			"Count the children that are reaped: one signal may stand for several.")
	}
	return nil
}

func (s *story) raisesSignal(e *event) bool {
	return e.signalsShell() || e.presses("^C") || e.runs("kill") != nil
}

// trapCase says what sets a trap apart from one on a signal that the shell has no use for.
func (s *story) trapCase(label string) string {
	signals := s.trapOf(label)
	switch {
	case s.typed(`^trap 'nap`) && s.pressed("^C"):
		return "once ^C has cut an action short"
	case matches(`^(INT|TERM|QUIT|TSTP)$`, signals):
		return "for SIG" + signals
	}
	return "when its signal has come"
}
