package proc

import (
	"errors"
	"io"

	"golang.org/x/sys/unix"
)

type tap struct{ *File }

// NewTap returns a tap, and the other end of its pipe for a job to write to.
func NewTap() (Tap, *File, error) {
	r, w, err := Pipe()
	if err != nil {
		return nil, nil, err
	}
	// Only the shell has this end, so no program is surprised.
	_ = unix.SetNonblock(r.fd, true)
	return tap{r}, w, nil
}

func (t tap) Wait() { awaitReady(t.fd, unix.POLLIN) }

func (t tap) Read(p []byte) (int, error) {
	n, err := unix.Read(t.fd, p)
	switch {
	case errors.Is(err, unix.EAGAIN):
		return 0, nil
	case err != nil:
		return 0, err
	case n == 0:
		return 0, io.EOF
	}
	return n, nil
}

func (t tap) Buffered() int {
	n, _ := unix.IoctlGetUint32(t.fd, unix.TIOCINQ)
	return int(n)
}
