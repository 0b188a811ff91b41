package self

import (
	"io"
	"os"
	"path/filepath"
	"strconv"

	"golang.org/x/sys/unix"
)

func mailboxPath(dir string, pid int) string { return filepath.Join(dir, strconv.Itoa(pid)) }

// OpenMailbox returns what the harness will post to this process through dir.
func (p *Process) OpenMailbox(dir string) (io.Reader, error) {
	path := mailboxPath(dir, os.Getpid())
	if err := unix.Mkfifo(path, 0o666); err != nil && !os.IsExist(err) {
		return nil, err
	}
	// Open for writing too, it neither blocks here nor ever reaches its end.
	fd, err := unix.Open(path, unix.O_RDWR|unix.O_CLOEXEC, 0)
	if p.oldMailbox >= 0 { // it may have the number of a standard stream that was closed
		unix.Close(p.oldMailbox)
	}
	return Stream(fd), err
}

// Post leaves a short message for a process. If that waits for one, it is
// runnable by the time Post returns, so settling cannot miss it.
func Post(dir string, pid int, message []byte) error {
	fd, err := unix.Open(mailboxPath(dir, pid), unix.O_WRONLY|unix.O_NONBLOCK|unix.O_NOFOLLOW|unix.O_CLOEXEC, 0)
	if err != nil {
		return err
	}
	defer unix.Close(fd)
	_, err = Stream(fd).Write(message)
	return err
}

func endOfFile(n int, err error) error {
	if n == 0 && err == nil {
		return io.EOF
	}
	return err
}
