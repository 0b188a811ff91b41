package proc

import (
	"fmt"

	"golang.org/x/sys/unix"
)

// keySignals are the signals that the keyboard raises.
const keySignals SignalSet = 1<<(SIGINT-1) | 1<<(SIGQUIT-1) | 1<<(SIGTSTP-1)

type job struct {
	JobOptions
	host    *host
	group   int
	members []*process
	// The stages of a grouped pipeline each wait to read a byte from the gate.
	gateR, gateW *File
}

func (h *host) NewJob(options JobOptions) (Job, error) {
	if options.Grouped || options.Background {
		h.watchChildren()
	}
	j := &job{JobOptions: options, host: h}
	if options.Terminal != nil && options.Stages > 1 {
		// Race: a ^Z between two forks would stop the first stage and miss the
		// second. So no stage runs, or gets the terminal, until all exist.
		var err error
		if j.gateR, j.gateW, err = Pipe(); err != nil {
			return nil, err
		}
	}
	return j, nil
}

func (j *job) Start(cmd *Command) (int, error) {
	if err := CheckLimits(cmd.Limits); err != nil {
		return 0, err
	}
	c := j.host.newChild()
	j.planJoin(c)
	state, err := j.host.plan(c, cmd)
	if err != nil {
		return 0, err
	}
	defer state.Close()
	// Signals wait until the child has its own actions, and its own group.
	// Race: no others may be blocked. A subshell that held a ^Z back across the
	// fork would stop, while its new child ran on.
	held := j.host.altered | cmd.Ignore
	if j.Grouped {
		held = allSignals
	}
	p, err := j.host.start(c, held)
	if err != nil {
		return 0, fmt.Errorf("fork: %w", err)
	}
	j.members = append(j.members, p)
	if j.Grouped {
		if j.group == 0 {
			j.group = p.pid
		}
		// Race: either side may run first, and each needs the group to exist,
		// so both set it. This fails only if the child has got there already.
		_ = unix.Setpgid(p.pid, j.group)
	}
	return p.pid, nil
}

// planJoin has the child enter the job's group, and see to it that the group
// has the terminal before its program runs.
func (j *job) planJoin(c *child) {
	if !j.Grouped {
		return
	}
	// Race: the leader may have exited. Its group lasts while it is a zombie,
	// and nothing is reaped before Release.
	c.try(unix.SYS_SETPGID, 0, uintptr(j.group), 0, 0)
	switch {
	case j.gateR != nil:
		c.try(unix.SYS_CLOSE, j.gateW.Fd(), 0, 0, 0) // so that the shell's death opens the gate
		c.try(unix.SYS_READ, j.gateR.Fd(), address(&c.gateByte), 1, 0)
	case j.Terminal != nil:
		c.try(unix.SYS_IOCTL, uintptr(j.Terminal.(*terminal).fd), unix.TIOCSPGRP, address(&c.pid), 0)
	}
}

func (j *job) Release() {
	if j.Terminal != nil && j.group != 0 {
		// Race: a lone child takes the terminal itself, and if it is a shell it
		// may have passed it on by now. Then it must not be taken away again.
		if j.gateR != nil || j.Terminal.Owned() {
			_ = j.Terminal.Give(j)
		} else {
			j.forwardKeys()
		}
	}
	if j.gateR != nil {
		_, _ = j.gateW.Write(make([]byte, len(j.members)))
		j.gateW.Close()
		j.gateR.Close()
	}
}

// forwardKeys is called once the job has the terminal.
//
// Race: a key pressed just before signalled the shell's group, and with it any
// child that had yet to leave that group. It was meant for the whole job.
func (j *job) forwardKeys() {
	for sig := range takeSignals(keySignals).All() {
		_ = j.Signal(sig)
	}
}

func (j *job) Signal(sig Signal) error {
	var err error = unix.ESRCH
	if j.group != 0 {
		err = j.host.Kill(-j.group, sig)
	}
	for _, p := range j.members {
		if p.reaped {
			continue // its pid may be another's by now
		}
		if group, _ := unix.Getpgid(p.pid); group == j.group {
			continue
		}
		// The job has no group, or this process has left it.
		if failure := j.host.Kill(p.pid, sig); err != nil {
			err = failure
		}
	}
	return err
}

func (j *job) Disown() {}
func (j *job) Close()  {}

func (h *host) Exec(cmd *Command) error {
	c := h.newChild()
	if _, err := h.plan(c, cmd); err != nil {
		return err
	}
	h.children[0] = &process{child: c} // keeps it on the heap
	block(h.altered)
	runChild(c)
	return nil
}
