package console

import (
	"errors"
	"fmt"
	"os"
	"syscall"

	"jobproof/platform/facts"
	"jobproof/platform/internal/source"
	"jobproof/platform/machine"
	"jobproof/platform/sandbox"
	"jobproof/platform/system"

	"golang.org/x/sys/unix"
)

// Host is a pair of helper processes and a folder, reused from one Terminal to
// the next.
//
// The keeper adopts every orphan, so the shell's descendants can be found
// without reading all of /proc, and it cleans up even if the harness is killed.
// Its child, the parent, leads the terminal's session and starts the shell.
// They are two because a group whose members are adopted from inside their own
// session is not orphaned, which would change what the kernel does to it.
type Host struct {
	dir            string
	containment    sandbox.Containment
	isolated       bool // in namespaces, with the keeper as their init
	process        *os.Process
	keeper, parent peer
	parentPID      facts.PID // as the shell sees it
	broken         bool
	locator        source.Locator
}

// NewHost starts a Host with an empty folder.
func NewHost(c sandbox.Containment) (_ *Host, err error) {
	h := &Host{containment: c, isolated: c.Isolation == sandbox.Namespaces}
	ground := machine.Examine()
	if err := ground.Err(); err != nil {
		return nil, err
	}
	h.dir, err = os.MkdirTemp(ground.TempDir, "jobproof-")
	if err != nil {
		return nil, fmt.Errorf("cannot make a temporary folder: %w", err)
	}
	defer func() {
		if err != nil {
			err = errors.Join(fmt.Errorf("cannot start the harness's helper processes: %w", err), h.Close())
		}
	}()
	if err := c.User.Admit(h.dir); err != nil {
		return nil, err
	}
	if err := h.startKeeper(c); err != nil {
		return nil, err
	}
	ready, err := h.keeper.call(request{Op: opSetUp, Dir: h.dir, Containment: c})
	if err != nil {
		return nil, err
	}
	h.parentPID = ready.PID
	children, err := h.keeper.files.Children()
	if err != nil || len(children) != 1 {
		return nil, errors.Join(errors.New("the parent helper is not listed in /proc"), err)
	}
	h.parent.found(children[0])
	if c.Active() {
		_, err = h.parent.call(request{Op: opSetUp, Dir: h.dir, Containment: c})
	}
	if err != nil {
		return nil, err
	}
	return h, nil
}

func (h *Host) startKeeper(c sandbox.Containment) error {
	files := []*os.File{nil, nil, os.Stderr}
	for _, p := range []*peer{&h.keeper, &h.parent} {
		pair, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_SEQPACKET|unix.SOCK_CLOEXEC, 0)
		if err != nil {
			return err
		}
		p.socket = os.NewFile(uintptr(pair[0]), "helper")
		theirs := os.NewFile(uintptr(pair[1]), "harness")
		defer theirs.Close()
		files = append(files, theirs)
	}
	// A session of its own keeps the harness's ^C and hang-up from the keeper.
	attr := &syscall.SysProcAttr{Setsid: true}
	if err := c.ApplyTo(attr); err != nil {
		return err
	}
	var err error
	h.process, err = os.StartProcess(selfPath, []string{keeperName},
		&os.ProcAttr{Env: helperEnv(), Files: files, Sys: attr})
	if err == nil {
		h.keeper.found(h.process.Pid)
	}
	return err
}

// Dir returns the Host's folder, which lives as long as it does.
func (h *Host) Dir() string { return h.dir }

// Usable reports whether the Host can run another Terminal.
func (h *Host) Usable() bool { return !h.broken }

// Close kills all that the Host still holds and removes its folder.
func (h *Host) Close() error {
	h.parent.close()
	h.keeper.close() // the keeper's cue
	var err error
	if h.process != nil {
		if h.isolated {
			_ = h.process.Kill() // the kernel then ends the whole namespace, faster than anything can fork
		}
		_ = h.process.Signal(unix.SIGCONT) // in case a shell stopped it
		_, err = h.process.Wait()
	}
	return errors.Join(err, system.RemoveAll(h.dir))
}

// callParent asks the parent for something. The shell knows the parent's pid,
// so a parent that does not answer was killed by it.
func (h *Host) callParent(r request, files ...int) (reply, error) {
	answer, err := h.parent.call(r, files...)
	if errors.Is(err, errNoAnswer) {
		h.broken = true
		if r.Op != opStart {
			return answer, errKilledParent
		}
	}
	return answer, err
}

// parentState returns the parent's state letter. It runs unasked only when it
// has been signalled, and may then be about to die.
func (h *Host) parentState() byte {
	letter, _ := h.parent.files.Letter()
	return letter
}

// clear ends the shell and all that descends from it.
func (h *Host) clear() error {
	if h.broken && h.isolated {
		return nil
	}
	if _, err := h.callParent(request{Op: opEnd}); err != nil {
		h.broken = true
		return nil // Close does it instead
	}
	if children, err := h.keeper.files.Children(); err == nil && len(children) == 1 {
		return nil
	}
	_, err := h.keeper.call(request{Op: opEnd})
	h.broken = h.broken || err != nil
	return err
}
