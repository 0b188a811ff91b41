package console

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"jobproof/platform/facts"
	"jobproof/platform/internal/procfs"
	"jobproof/platform/internal/ttyflag"
	"jobproof/platform/settle"

	"golang.org/x/sys/unix"
)

// Snapshot returns what the last Settle found.
func (t *Terminal) Snapshot() facts.Snapshot {
	s := facts.Snapshot{Shell: t.shellPID, Parent: t.host.parentPID, Exit: t.exit}
	if t.groups == nil {
		t.groups = map[int]facts.PID{t.host.parent.pid: s.Parent}
	}
	described := map[*settle.Member]description{}
	for _, m := range t.tree.Members() {
		d := t.describe(m)
		described[m], t.groups[m.Stat.Group] = d, d.Group
		s.Processes = append(s.Processes, d.Process)
	}
	t.described = described
	if t.master >= 0 {
		s.Modes = t.modes()
		group, _ := unix.IoctlGetUint32(t.master, unix.TIOCGPGRP) // 0 once the session has ended
		s.Foreground = facts.PID(group)
		if t.host.isolated && t.groups[int(group)] != 0 {
			s.Foreground = t.groups[int(group)]
		}
	}
	return s
}

// description is a process of the last Snapshot.
type description struct {
	facts.Process
	runs int // its Member's count, when its program was read
	kin  kin // when they were last translated
}

// kin is a process's parent, group and session, as the harness sees them.
type kin struct{ parent, group, session int }

func (t *Terminal) describe(m *settle.Member) description {
	d := t.described[m]
	d.State, d.Waiting = m.Stat.State(), t.tree.Waiting(m)
	if d.State == facts.Running && t.recorder != nil && t.recorder.Stopped(m.PID) {
		d.State = facts.Stopped
	}
	switch now := (kin{m.Stat.Parent, m.Stat.Group, m.Stat.Session}); {
	case !t.host.isolated:
		d.PID, d.Parent = facts.PID(m.PID), facts.PID(now.parent)
		d.Group, d.Session = facts.PID(now.group), facts.PID(now.session)
	case d.kin != now:
		d.kin = now
		translate(m, &d.Process)
	}
	if d.Program == "" || d.State != facts.Zombie && d.runs != m.Runs {
		d.runs, d.Program, d.Args = m.Runs, m.Stat.Name, procfs.Arguments(m.PID)
		exe, _ := os.Readlink(procfs.Path(m.PID, "exe"))
		if m.PID == t.shell && t.shellExe == "" {
			t.shellExe = exe
		}
		d.Subshell = exe != "" && exe == t.shellExe
	}
	return d
}

// translate gives a process the ids of the shell's PID namespace.
func translate(m *settle.Member, p *facts.Process) {
	own, _ := procfs.ReadStatus(m.PID)
	parent, _ := procfs.ReadStatus(m.Stat.Parent)
	p.PID, p.Parent = facts.PID(own.Number("NSpid")), facts.PID(parent.Number("NSpid"))
	p.Group, p.Session = facts.PID(own.Number("NSpgid")), facts.PID(own.Number("NSsid"))
}

func (t *Terminal) find(pid facts.PID) *settle.Member {
	for _, m := range t.tree.Members() {
		if t.described[m].PID == pid {
			return m
		}
	}
	return nil
}

func (t *Terminal) modes() facts.Modes {
	tio, err := unix.IoctlGetTermios(t.slave, unix.TCGETS)
	if err != nil {
		return nil
	}
	// The shell's descriptors share their flags with ours.
	flags, _ := unix.FcntlInt(uintptr(t.slave), unix.F_GETFL, 0)
	modes := facts.Modes{"nonblock": flags&unix.O_NONBLOCK != 0}
	for _, flag := range ttyflag.All() {
		modes[facts.Mode(flag.Name)] = flag.IsSet(tio)
	}
	return modes
}

// Details reads more about a live process of the last Snapshot.
func (t *Terminal) Details(pid facts.PID) (facts.Details, error) {
	m := t.find(pid)
	if m == nil {
		return facts.Details{}, fmt.Errorf("process %d does not belong to this terminal", pid)
	}
	status, err := procfs.ReadStatus(m.PID)
	if err != nil {
		return facts.Details{}, err
	}
	d := facts.Details{
		Blocked: signalSet(status.Mask("SigBlk")), Ignored: signalSet(status.Mask("SigIgn")),
		Descriptors: map[int]facts.Target{},
	}
	open, err := procfs.NumberedEntries(procfs.Path(m.PID, "fd"))
	for _, fd := range open {
		if path, err := os.Readlink(procfs.Path(m.PID, "fd/"+strconv.Itoa(fd))); err == nil {
			d.Descriptors[fd] = targetOf(path)
		}
	}
	return d, err
}

func signalSet(mask uint64) []facts.Signal {
	var set []facts.Signal
	for number := 1; number <= 64; number++ {
		// 32 to 34 belong to C libraries, whose posix_spawn leaves them ignored.
		if mask&(1<<(number-1)) != 0 && (number < 32 || number > 34) {
			set = append(set, facts.SignalNamed(number))
		}
	}
	return set
}

func targetOf(path string) facts.Target {
	switch {
	case path == os.DevNull:
		return facts.OnNull
	case path == "/dev/tty" || strings.HasPrefix(path, "/dev/pts/"):
		return facts.OnTerminal
	case strings.HasPrefix(path, "pipe:") || strings.HasPrefix(path, "socket:"): // ksh93's pipes are sockets
		return facts.OnPipe
	case strings.HasPrefix(path, "/"):
		return facts.OnFile
	}
	return facts.OnOther
}
