package proc

import (
	"slices"

	"golang.org/x/sys/windows"

	"jobproof/platform/internal/wine"
)

// child is a process that the shell started itself.
type child struct {
	job     *job
	pid     int
	process windows.Handle
	thread  windows.Handle // until it is released
	ignored SignalSet
	root    bool // of a console process group
	borrows bool // the console's keyboard
	timed   bool // it has a limit on processor time

	stopped      bool // as last reported
	interruption wine.Interruption
}

// await reports the child's end. It does not leave that to the completion port,
// since Windows does not promise to deliver a Job Object's messages.
func (c *child) await() {
	_, _ = windows.WaitForSingleObject(c.process, windows.INFINITE)
	var code uint32
	_ = windows.GetExitCodeProcess(c.process, &code)
	j, h := c.job, c.job.host
	h.mu.Lock()
	defer h.mu.Unlock()
	status := statusOf(c.interruption.ExitCode(c.process, code), c.timed)
	// Such a child got its event along with this shell, whose handler may be
	// yet to run. The shell must not start its next command in the meantime.
	if status.Signal == SIGINT && !c.root && h.keyboard == nil && h.actions[SIGINT] == Default {
		h.die(SIGINT)
	}
	c.interruption.Close()
	// Windows may reuse the id once the handle is closed, so Poll closes it.
	h.ended = append(h.ended, c.process)
	j.children = slices.DeleteFunc(j.children, func(other *child) bool { return other == c })
	c.report(status)
	j.freeIfDone()
	h.route()
}

func (c *child) report(status Status) {
	c.stopped = status.State == Stopped
	c.job.host.post(Event{Pid: c.pid, Status: status})
	if c.job.host.actions[SIGCHLD] == Catch {
		c.job.host.post(Event{Caught: SIGCHLD})
	}
}

// killedBy marks an exit code as a death by the signal in its low byte, plus
// 128. Its high bits are those of an error status defined by an application.
const killedBy = 0xE0000000

// exitCodeFor returns the exit code from which statusOf reads a death by sig.
func exitCodeFor(sig Signal) uint32 {
	if sig == SIGINT {
		return uint32(windows.STATUS_CONTROL_C_EXIT)
	}
	return killedBy + 128 + uint32(sig)
}

// statusOf turns a 32-bit exit code into what a POSIX shell can show.
func statusOf(code uint32, timed bool) Status {
	const sigILL, sigABRT, sigFPE, sigSEGV, sigXCPU = 4, 6, 8, 11, 24
	var sig Signal
	switch windows.NTStatus(code) {
	case windows.STATUS_CONTROL_C_EXIT:
		sig = SIGINT
	case windows.STATUS_ILLEGAL_INSTRUCTION, windows.STATUS_PRIVILEGED_INSTRUCTION:
		sig = sigILL
	case windows.STATUS_STACK_BUFFER_OVERRUN: // how the C runtime aborts
		sig = sigABRT
	case windows.STATUS_INTEGER_DIVIDE_BY_ZERO, windows.STATUS_FLOAT_DIVIDE_BY_ZERO:
		sig = sigFPE
	case windows.STATUS_ACCESS_VIOLATION, windows.STATUS_STACK_OVERFLOW:
		sig = sigSEGV
	case windows.STATUS_QUOTA_EXCEEDED, windows.NTStatus(windows.ERROR_NOT_ENOUGH_QUOTA):
		if timed {
			sig = sigXCPU
		}
	}
	if code > exitCodeFor(0) && code <= exitCodeFor(MaxSignal) {
		sig = Signal(code - exitCodeFor(0))
	}
	if sig != 0 {
		return Status{State: Killed, Signal: sig}
	}
	// Cutting 256 down to its low byte would turn a failure into a success.
	return Status{State: Exited, Code: int(min(code, 255))}
}
