package proc

import (
	"testing"

	"golang.org/x/sys/unix"
	"gotest.tools/v3/assert"
	"pgregory.net/rapid"
)

// The plan is played against a model of the kernel's descriptor table.
func TestChildGetsExactlyItsFiles(t *testing.T) {
	type entry struct {
		file        *File
		closeOnExec bool
	}
	rapid.Check(t, func(t *rapid.T) {
		kernel, choices := map[int]entry{}, []*File{nil}
		for fd := range 8 {
			choices = append(choices, newFile(fd))
			kernel[fd] = entry{choices[fd+1], fd > 2}
		}
		want := Files(rapid.SliceOfN(rapid.SampledFrom(choices), 0, 10).Draw(t, "files"))

		var c child
		c.planFiles(want)
		for _, call := range c.calls {
			from := kernel[int(call.a1)]
			switch call.trap {
			case unix.SYS_DUP3:
				assert.Assert(t, call.a1 != call.a2, "dup3 refuses that")
				kernel[int(call.a2)] = entry{from.file, call.a3 == unix.O_CLOEXEC}
			case unix.SYS_FCNTL:
				kernel[int(call.a1)] = entry{from.file, false}
			case unix.SYS_CLOSE:
				delete(kernel, int(call.a1))
			}
		}
		for fd := range 32 {
			got := kernel[fd]
			if got.closeOnExec {
				got.file = nil
			}
			assert.Equal(t, got.file, want.Get(fd), "descriptor %d", fd)
		}
	})
}
