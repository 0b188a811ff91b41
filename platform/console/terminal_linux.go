package console

import (
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"jobproof/platform/facts"
	"jobproof/platform/internal/procfs"
	"jobproof/platform/settle"
	"jobproof/platform/trace"

	"golang.org/x/sys/unix"
)

// Terminal is a pty with a shell on it. It has no goroutine: output moves only
// during its calls, so that a caller knows what it has seen.
type Terminal struct {
	host                  *Host
	masterFile, slaveFile *os.File
	master, slave         int // master is -1 after a hang-up
	sink                  io.Writer
	output                int // bytes so far
	buf                   [4096]byte
	sent                  *delivery

	tree      *settle.Tree
	recorder  *trace.Recorder // nil unless the shell is traced
	shell     int             // as the harness sees it
	shellPID  facts.PID
	shellExe  string
	exit      *facts.Exit
	described map[*settle.Member]description
	groups    map[int]facts.PID // as the shell sees them; one that has ended can still own the terminal
	weighedAt time.Time         // when the memory limit was last checked
}

// Start runs a shell on a new terminal.
func (h *Host) Start(l Launch) (_ *Terminal, err error) {
	t := &Terminal{host: h, sink: l.Output}
	t.tree = settle.NewTree(surroundings{t}, l.Naps)
	t.masterFile, t.slaveFile, err = h.openPTY()
	if err != nil {
		return nil, fmt.Errorf("cannot open a pty: %w", err)
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, t.Close())
		}
	}()
	t.master, t.slave = int(t.masterFile.Fd()), int(t.slaveFile.Fd())
	modes, err := unix.IoctlGetTermios(t.slave, unix.TCGETS)
	if err != nil {
		return nil, err
	}
	modes.Iflag |= unix.IUTF8
	err = errors.Join(unix.IoctlSetTermios(t.slave, unix.TCSETS, modes),
		unix.SetNonblock(t.master, true), unix.SetNonblock(t.slave, false), t.Resize(l.Size))
	if err != nil {
		return nil, err
	}
	started, err := h.callParent(request{Op: opStart, Launch: &l}, t.slave)
	if errors.Is(err, errNoAnswer) {
		return nil, errKilledParent
	} else if err != nil {
		return nil, err
	}
	children, err := h.parent.files.Children()
	if err != nil {
		return nil, err
	}
	if len(children) == 0 {
		h.broken = true
		return nil, errKilledParent
	}
	t.shell, t.shellPID = children[0], started.PID
	if err := t.tree.Follow(t.shell); err != nil {
		return nil, err
	}
	if l.Traced {
		t.recorder, err = trace.Record(t.shell, &h.locator)
		if err != nil {
			return nil, err
		}
	}
	return t, nil
}

// Close kills the shell and all its descendants, and returns when they are gone
// or the Host is no longer Usable.
func (t *Terminal) Close() error {
	if t.recorder != nil {
		t.recorder.Close()
	}
	// With our files in /proc still open, a dying thread has none of them to
	// free. The kernel would have its reaper spin until it had done so.
	err := t.host.clear()
	t.tree.Close()
	t.masterFile.Close()
	t.slaveFile.Close()
	return err
}

var errHungUp = errors.New("the terminal has been hung up")

// delivery is input that the line discipline may not have seen yet.
type delivery struct {
	unread, output int
	at             time.Time
}

// Write types keys, and gives up at the deadline if nothing reads them.
func (t *Terminal) Write(keys []byte, deadline time.Time) error {
	if t.master < 0 {
		return errHungUp
	}
	if unread := t.unread(); unread > 0 {
		t.sent = &delivery{unread, t.output, time.Now()}
	}
	for len(keys) > 0 {
		n, err := unix.Write(t.master, keys)
		switch {
		case err == nil:
			keys = keys[n:]
		case !errors.Is(err, unix.EAGAIN) && !errors.Is(err, unix.EINTR):
			return fmt.Errorf("typing: %w", err)
		case time.Now().After(deadline):
			return facts.InputFull.About("the terminal's input", "it is full")
		case t.recorder != nil && t.recorder.Serve(): // the shell cannot read while it waits for its tracer
		default:
			poll(t.master, unix.POLLOUT, time.Millisecond)
		}
	}
	return nil
}

func (t *Terminal) unread() int {
	n, _ := unix.IoctlGetInt(t.slave, unix.TIOCINQ)
	return n
}

// Pause waits for output, or at most limit.
func (t *Terminal) Pause(limit time.Duration) { surroundings{t}.AwaitOutput(limit) }

// Resize sets the terminal's size.
func (t *Terminal) Resize(size facts.Size) error {
	if t.master < 0 {
		return errHungUp
	}
	return unix.IoctlSetWinsize(t.slave, unix.TIOCSWINSZ,
		&unix.Winsize{Col: uint16(size.Columns), Row: uint16(size.Rows)})
}

// HangUp closes the terminal, as closing its window does.
func (t *Terminal) HangUp() error {
	if t.master < 0 {
		return nil
	}
	t.master = -1
	t.masterFile.Close()
	// A fork elsewhere in this process may hold the master until it execs.
	for start := time.Now(); poll(t.slave, 0, time.Second)&unix.POLLHUP == 0; {
		if time.Since(start) > answerWithin {
			return errors.New("the pty did not hang up")
		}
	}
	// The kernel tells the session leader only. Pass it on as a login shell does.
	for _, m := range t.tree.Members() {
		if m.PID == t.shell && m.Stat.Session == t.host.parent.pid {
			_ = unix.Kill(m.PID, unix.SIGHUP) // it may already have left
			_ = unix.Kill(m.PID, unix.SIGCONT)
		}
	}
	return nil
}

// Foreground has the shell's parent give the terminal to a group and continue it.
func (t *Terminal) Foreground(group facts.PID) error {
	for _, m := range t.tree.Members() {
		if t.described[m].Group == group && m.Stat.Session != t.host.parent.pid {
			return facts.LeftSession.About("the group", "has left it")
		}
	}
	_, err := t.host.callParent(request{Op: opForeground, Group: group})
	return err
}

// Signal sends a signal from outside to a process of the last Snapshot.
func (t *Terminal) Signal(pid facts.PID, sig facts.Signal) error { return t.signal(pid, sig, false) }

// SignalGroup is like Signal for that process's whole group, at one stroke: no
// member can see another die before its own signal has come.
func (t *Terminal) SignalGroup(pid facts.PID, sig facts.Signal) error {
	return t.signal(pid, sig, true)
}

func (t *Terminal) signal(pid facts.PID, sig facts.Signal, group bool) error {
	m := t.find(pid)
	if m == nil {
		return fmt.Errorf("process %d does not belong to this terminal", pid)
	}
	stat, err := m.Reread()
	if procfs.Vanished(err) {
		return nil
	}
	target := m.PID
	if group {
		target = -stat.Group
		if target >= -1 { // 0 and -1 mean far more than a group
			return fmt.Errorf("cannot read the group of process %d: %w", pid, err)
		}
	}
	if err := unix.Kill(target, unix.Signal(sig.Number())); !procfs.Vanished(err) {
		return err
	}
	return nil
}
