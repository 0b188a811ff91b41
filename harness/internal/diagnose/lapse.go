package diagnose

import "slices"

// lapse is a departure from job control that the frames show, whether or not a check looked for it.
type lapse struct {
	kind   lapseKind
	detail string
}

type lapseKind int

// These lapses may be a shell's design, or may not matter to what follows.
const (
	inShellGroup   lapseKind = iota // the first stage of a job; the detail is its place
	stageAstray                     // a later stage is not in the first one's group
	sharesGroup                     // with an earlier job
	keptTerminal                    // the shell did, from a foreground job; the detail is the command
	keyMissed                       // the foreground job ran on after the key in the detail
	keyStrayed                      // the key in the detail changed another job
	leftZombie                      // at a prompt
	noPrompt                        // and none since; the detail says what came before
	calledEnded                     // the shell said so of a job that lives; the detail is the job's last change
	repeatedItself                  // it reported, unasked, a job that had only ever run
	renumbered                      // it listed a job under another number than it had announced
	firstDerailing                  // only a mark in this list
)

// After one of these, the rest of the story is its consequence, and is not read.
const (
	notFound       = firstDerailing + 1 + iota // the builtin in the detail
	promptedAway                               // it began to prompt while its parent had the terminal
	shellMoved                                 // into another process group
	struck                                     // a job ended that nothing was aimed at
	misread                                    // the construct in the detail
	shellDied                                  // the detail says on what
	shellStopped                               // the detail says on what
	gaveTerminal                               // to a background job; the detail is the command
	notTakenBack                               // the detail is the job's ending
	unnoticed                                  // the shell waits on; the detail is the job's ending
	stoppedWaiting                             // for a foreground job; the detail says on what
	tookTerminal                               // from a job that it still waits for; the detail says on what
	notContinued                               // the detail is the builtin
	onlyLeader                                 // got the signal of the builtin or key in the detail
	onlyStages                                 // got it, and not their children
)

// The places of a job.
const foreground, background = "foreground", "background"

// The changes in a job that lives on.
const afterStart, afterAStop, afterContinuing = "start", "stop", "continuation"

// The ways in which a job leaves the foreground.
const (
	byExit     = "an exit"
	byStop     = "a stop"
	bySignal   = "death by a signal"
	byFailure  = "an exit with an error" // told apart only where terminal modes are concerned
	byExec     = "a failed exec"
	byRedirect = "a failed redirection"
)

// What may disturb a shell that waits for a job.
const (
	onLaunch     = "launch"
	onFg         = "fg"
	onFirstStage = "first stage"
	onLastStage  = "last stage"
	onOtherChild = "other child"
	onSignal     = "signal"
	onKey        = "key"
	onTerminal   = "terminal" // it used the terminal while a job had it
)

// lapsed reports whether the story has a lapse of this kind and, if any are named, one of these details.
func (s *story) lapsed(kind lapseKind, details ...string) bool {
	return slices.ContainsFunc(s.lapses, func(l lapse) bool {
		return l.kind == kind && (len(details) == 0 || slices.Contains(details, l.detail))
	})
}

// derailed reports whether the first step that went wrong is known.
func (s *story) derailed() bool {
	return slices.ContainsFunc(s.lapses, func(l lapse) bool { return l.kind > firstDerailing })
}

// open reports whether the failure could still be put down to a mistake that left no lapse of its own.
func (s *story) open() bool { return s.dynamic() && !s.derailed() }

// withoutDerailment returns the story as it reads if its first wrong step was misjudged.
func (s *story) withoutDerailment() *story {
	other := *s
	other.lapses = slices.DeleteFunc(slices.Clone(s.lapses), func(l lapse) bool { return l.kind > firstDerailing })
	return &other
}
