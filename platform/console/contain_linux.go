package console

import (
	"fmt"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// applyTo sets how the keeper is started.
func (c Containment) applyTo(attr *syscall.SysProcAttr) {
	if !c.Isolate {
		return
	}
	attr.Cloneflags = unix.CLONE_NEWPID | unix.CLONE_NEWNS
	if uid, gid := os.Geteuid(), os.Getegid(); uid != 0 {
		attr.Cloneflags |= unix.CLONE_NEWUSER
		attr.UidMappings = []syscall.SysProcIDMap{{ContainerID: 0, HostID: uid, Size: 1}}
		attr.GidMappings = []syscall.SysProcIDMap{{ContainerID: 0, HostID: gid, Size: 1}}
	}
}

// enter completes the containment from inside the keeper.
func (c Containment) enter() error {
	if !c.Isolate {
		return nil
	}
	if err := unix.Mount("", "/", "", unix.MS_REC|unix.MS_PRIVATE, ""); err != nil {
		return fmt.Errorf("making mounts private: %w", err)
	}
	if err := unix.Mount("proc", "/proc", "proc", unix.MS_NOSUID|unix.MS_NODEV|unix.MS_NOEXEC, ""); err != nil {
		return fmt.Errorf("mounting /proc: %w", err)
	}
	// Where allowed, keep pids from looking like job numbers and exit statuses.
	_ = os.WriteFile("/proc/sys/kernel/ns_last_pid", []byte("10000"), 0)
	return nil
}
