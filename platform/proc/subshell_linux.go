package proc

import (
	"encoding/binary"
	"errors"
	"fmt"
	"path"
	"strconv"
	"unsafe"

	"golang.org/x/sys/unix"
)

// subshellFlag is followed by the descriptor that holds a subshell's state.
const subshellFlag = "--subshell"

// oneProcessor is a subshell's whole environment. It makes the runtime start
// sooner, and a shell has no use for more.
const oneProcessor = "GOMAXPROCS=1"

func subshellArgs(name string, fd int) []string {
	return []string{name, subshellFlag, strconv.Itoa(fd)}
}

// withState returns the files with the state added, and its descriptor.
func withState(files Files, state *File) (Files, int) {
	fd := 3
	for files.Get(fd) != nil {
		fd++
	}
	all := make(Files, max(len(files), fd+1))
	copy(all, files)
	all[fd] = state
	return all, fd
}

// writeState puts a subshell's state in a file in memory, which unlike a pipe
// takes any amount without waiting for a reader. Before the state come the
// facts that the Go runtime hides from a new process: which signals it ignores
// and which descriptors are open.
func writeState(cmd *Command, ignored SignalSet) (*File, error) {
	data := binary.LittleEndian.AppendUint64(make([]byte, 0, 64+len(cmd.State)), uint64(ignored))
	for fd, f := range cmd.Files {
		if f != nil {
			data = binary.AppendUvarint(data, uint64(fd)+1)
		}
	}
	return MemoryFile(append(append(data, 0), cmd.State...))
}

// readState reads what writeState wrote, in the subshell.
func (h *host) readState(name, descriptor string) (ignored SignalSet, open []int, err error) {
	data, err := readAndClose(descriptor)
	if err != nil {
		return 0, nil, fmt.Errorf("%s %s: %w", subshellFlag, descriptor, err)
	}
	ignored, data = SignalSet(binary.LittleEndian.Uint64(data)), data[8:]
	for {
		fd, size := binary.Uvarint(data)
		if size <= 0 {
			return 0, nil, errNoState
		}
		if data = data[size:]; fd == 0 {
			break
		}
		open = append(open, int(fd-1))
	}
	h.state = data
	// Having been started as /proc/self/exe, the process is called "exe".
	if title, err := unix.BytePtrFromString(path.Base(name)); err == nil {
		_, _, _ = unix.RawSyscall(unix.SYS_PRCTL, unix.PR_SET_NAME, uintptr(unsafe.Pointer(title)), 0)
	}
	return ignored, open, nil
}

var errNoState = errors.New("not the state of a subshell")

func readAndClose(descriptor string) ([]byte, error) {
	fd, err := strconv.Atoi(descriptor)
	if err != nil {
		return nil, errNoState
	}
	defer unix.Close(fd)
	var st unix.Stat_t
	if err := unix.Fstat(fd, &st); err != nil {
		return nil, err
	}
	data := make([]byte, st.Size)
	if n, err := unix.Pread(fd, data, 0); err != nil || n != len(data) || n < 8 {
		return nil, errNoState
	}
	return data, nil
}
