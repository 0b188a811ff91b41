// Package console runs a shell on a virtual terminal and reports what the
// system, never the shell, says about its processes. It is the harness's view
// of the operating system and shares no code with the shell's (package proc).
//
// A [Host] runs one [Terminal] at a time and answers for everything started
// there: when a Terminal closes, or the harness dies, nothing is left running.
//
// Like all of platform/, it serves this module and is not a stable API.
package console

import (
	"errors"
	"io"
	"time"
)

// Placement says where a shell stands when it starts.
type Placement string

// The placements. Nested is how a shell is usually tried out: from another one.
const (
	Nested     Placement = "nested"     // leads a foreground group in its parent's session
	Leader     Placement = "leader"     // leads the session, as under a terminal emulator
	Guest      Placement = "guest"      // shares its parent's foreground group
	Background Placement = "background" // leads a group that does not own the terminal
	Detached   Placement = "detached"   // has no controlling terminal
)

// Size is a terminal's size in cells.
type Size struct{ Columns, Rows int }

// Launch describes a shell to start.
type Launch struct {
	Path      string
	Args      []string // with argv[0]
	Env       []string
	Dir       string
	Size      Size
	Placement Placement
	Ignored   []Signal // ignored on entry; all others have their default action

	// Naps says, by a program's name, what its short sleeps mean.
	Naps map[string]Naps `json:"-"`
	// Output receives all that appears on the terminal, during calls to the
	// Terminal only. Its error ends that call.
	Output io.Writer `json:"-"`
}

// Naps is what a program's short sleeps mean for settling.
type Naps int

const (
	// Polling sleeps are waited out once, in case the program then acts.
	Polling Naps = iota
	// Runtime sleeps are those of Go's monitor thread, in a program that never
	// polls. It may yet have to unblock a goroutine, and soon sleeps for good.
	Runtime
	// Purposeful sleeps are the program's work, and are not waited out.
	Purposeful
	// IdleWorkers are Polling in the main thread, and not waited out in others.
	IdleWorkers
)

// Rest says how far a terminal session has come to rest.
type Rest int

const (
	// Busy means that the deadline came while things were still changing.
	Busy Rest = iota
	// Steady means that nothing is changing, but a timer or a spinning process
	// could still change something.
	Steady
	// Final means that nothing can change without input.
	Final
)

// Patience bounds a call to Settle.
type Patience struct {
	Deadline time.Time
	// Cancel, once closed, counts as the deadline.
	Cancel <-chan struct{}
	// Looping says that the shell was told to loop, so that it counts as steady
	// once it has done a little work.
	Looping bool
}

func (p Patience) expired() bool {
	select {
	case <-p.Cancel:
		return true
	default:
		return time.Now().After(p.Deadline)
	}
}

// Order is a schedule that the kernel may choose but seldom does.
type Order string

const (
	// ChildrenFirst holds the shell after each fork and kill until the rest has settled.
	ChildrenFirst Order = "children-first"
	// ShellFirst holds each new child until the shell has settled.
	ShellFirst Order = "shell-first"
)

// maxProcesses is how many processes one Terminal will follow.
const maxProcesses = 1200

// Misconduct is an error that is the shell's doing, and so a verdict on it.
type Misconduct string

func (m Misconduct) Error() string { return string(m) }

// ErrUnsupported marks what this system cannot or may not do.
var ErrUnsupported = errors.New("not possible on this system")
