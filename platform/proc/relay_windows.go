package proc

import (
	"errors"

	"golang.org/x/sys/windows"
)

// relay is the pipe that a job reads in place of the keyboard. It has no buffer,
// so a line is only on offer until the job reads it, and can be taken back for
// whoever reads next.
type relay struct {
	ours   windows.Handle // 0 after the end of file
	theirs *File
	write  windows.Overlapped
	line   []byte // on offer, and the system's until that is over
}

func newRelay(port windows.Handle) (_ *relay, err error) {
	r := new(relay)
	if r.ours, r.theirs, err = halfAsyncPipe(windows.PIPE_ACCESS_OUTBOUND, 0); err != nil {
		return nil, err
	}
	if r.write.HEvent, err = windows.CreateEvent(nil, 1, 0, nil); err == nil {
		_, err = windows.CreateIoCompletionPort(r.ours, port, relayKey, 0)
	}
	if err != nil {
		r.close()
		return nil, err
	}
	return r, nil
}

// offer reports whether the line is now on offer. The completion port tells
// when it has been read.
func (r *relay) offer(line []byte) bool {
	r.line = line
	err := windows.WriteFile(r.ours, r.line, nil, &r.write)
	return err == nil || errors.Is(err, windows.ERROR_IO_PENDING)
}

// taken reports whether the job has read the line on offer.
func (r *relay) taken() bool {
	return windows.GetOverlappedResult(r.ours, &r.write, new(uint32), false) == nil
}

// withdraw ends the offer, and reports whether the job had taken it by then.
func (r *relay) withdraw() bool {
	_ = windows.CancelIoEx(r.ours, &r.write)
	return windows.GetOverlappedResult(r.ours, &r.write, new(uint32), true) == nil
}

// end gives the job the end of file, which on a pipe is for good.
func (r *relay) end() {
	if r.ours != 0 {
		closeHandle(r.ours)
		r.ours = 0
	}
}

func (r *relay) close() {
	if r != nil {
		r.end()
		r.theirs.Close()
		closeHandle(r.write.HEvent)
	}
}
