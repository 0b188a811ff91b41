package console

import "golang.org/x/sys/unix"

const (
	elfMachine = 62
	// mov eax, SYS_pause; syscall; jmp back
	pauseForever = "\xb8\x22\x00\x00\x00\x0f\x05\xeb\xf7"

	sysFork      = unix.SYS_FORK
	sysVfork     = unix.SYS_VFORK
	sysPoll      = unix.SYS_POLL
	sysSelect    = unix.SYS_SELECT
	sysEpollWait = unix.SYS_EPOLL_WAIT
)
