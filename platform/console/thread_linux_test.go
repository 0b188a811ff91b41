package console

import (
	"os/exec"
	"runtime"
	"testing"

	"gotest.tools/v3/assert"
)

func TestNoTurnOfAThreadIsMissed(t *testing.T) {
	usual := kernelCountsTurns
	t.Cleanup(func() { kernelCountsTurns = usual })
	for name, counts := range map[string]func() bool{"as the kernel allows": usual, "without schedstat": func() bool { return false }} {
		t.Run(name, func(t *testing.T) {
			kernelCountsTurns = counts
			pid, echo := startCat(t)
			th, file := newThread(pid, pid, true), procFile{path: procPath(pid, "stat"), keep: true}
			defer th.close()
			defer file.close()
			var buf []byte
			still := func() bool {
				text, err := file.read(&buf)
				assert.NilError(t, err)
				still, err := th.look(&buf, parseStat(text))
				assert.NilError(t, err)
				return still
			}
			for range 2000 {
				echo()
				assert.Assert(t, !still())
				for !still() {
					runtime.Gosched()
				}
				assert.Assert(t, still())
			}
		})
	}
}

// startCat returns a process, and a function that makes it run.
func startCat(t *testing.T) (pid int, echo func()) {
	cat := exec.CommandContext(t.Context(), "cat")
	input, err := cat.StdinPipe()
	assert.NilError(t, err)
	output, err := cat.StdoutPipe()
	assert.NilError(t, err)
	assert.NilError(t, cat.Start())
	t.Cleanup(func() { _ = cat.Wait() })
	return cat.Process.Pid, func() {
		letter := []byte("x")
		_, err := input.Write(letter)
		assert.NilError(t, err)
		_, err = output.Read(letter)
		assert.NilError(t, err)
	}
}
