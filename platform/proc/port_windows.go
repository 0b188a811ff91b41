package proc

import (
	"slices"
	"unsafe"

	"golang.org/x/sys/windows"
)

// relayKey marks, on the completion port, a write to a relay that has ended.
// Every other key is a job's.
const relayKey = 0

// The messages of a Job Object that the shell has a use for.
const (
	messageNoProcessLeft = 4 // JOB_OBJECT_MSG_ACTIVE_PROCESS_ZERO
	messageNewProcess    = 6 // JOB_OBJECT_MSG_NEW_PROCESS
)

// servePort follows what happens in the jobs beyond the shell's own children.
func (h *host) servePort() {
	for {
		var message uint32
		var key, pid uintptr // a Job Object puts an id where an address belongs
		err := succeeded(getQueuedCompletionStatus.Call(uintptr(h.port), uintptr(unsafe.Pointer(&message)),
			uintptr(unsafe.Pointer(&key)), uintptr(unsafe.Pointer(&pid)), windows.INFINITE))
		if err != nil && pid == 0 {
			return // the port has failed, not a write
		}
		h.mu.Lock()
		if key == relayKey {
			h.route()
		} else if i := slices.IndexFunc(h.jobs, func(j *job) bool { return j.key == key }); i >= 0 {
			h.jobs[i].receive(message, int(pid))
		}
		h.mu.Unlock()
	}
}

func (j *job) receive(message uint32, pid int) {
	switch {
	case message == messageNoProcessLeft:
		j.freeIfDone()
	case message == messageNewProcess && j.child(pid) == nil:
		if j.stopped {
			j.suspend(pid)
		}
		j.watchForBorrower(pid)
	}
}
