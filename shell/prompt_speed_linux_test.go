package shell_test

import (
	"bytes"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"gotest.tools/v3/assert"
)

const benchPrompt = "ready> "

func init() {
	helpers["tell-continued"] = func([]string) error {
		continued := make(chan os.Signal, 1)
		signal.Notify(continued, syscall.SIGCONT)
		for {
			if _, err := os.Stdout.WriteString("running\n"); err != nil {
				return err
			}
			<-continued
		}
	}
}

// terminal is an interactive shell, at its prompt.
type terminal struct {
	b      *testing.B
	master *os.File
}

func startTerminal(b *testing.B, shell string) terminal {
	cmd := exec.Command(shell)
	if filepath.Base(shell) == "bash" {
		cmd.Args = append(cmd.Args, "--norc")
	}
	helper, err := os.Executable()
	assert.NilError(b, err)
	cmd.Env = append(benchEnvironment(), "HELPER="+helper)
	master, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	assert.NilError(b, err)
	b.Cleanup(func() {
		master.Close() // the hang-up ends the shell and its jobs
		_ = cmd.Wait()
	})
	t := terminal{b, master}
	t.exchange("", benchPrompt)
	return t
}

// exchange types keys, and returns the time until the terminal shows want.
func (t terminal) exchange(keys, want string) time.Duration {
	var seen []byte
	buffer := make([]byte, 4096)
	return timed(func() {
		_, err := t.master.WriteString(keys)
		for n := 0; err == nil && !bytes.Contains(seen, []byte(want)); seen = append(seen, buffer[:n]...) {
			n, err = t.master.Read(buffer)
		}
		assert.NilError(t.b, err, "after %q", seen)
	})
}

// enter types a line, and times only what follows the Enter key.
func (t terminal) enter(line, want string) time.Duration {
	t.exchange(line, line)
	return t.exchange("\r", want)
}

func BenchmarkEnterToPrompt(b *testing.B) {
	race(b, "bash", func(shell string) func() time.Duration {
		t := startTerminal(b, shell)
		return func() time.Duration { return t.enter("/bin/true", benchPrompt) }
	})
}

// raceCycle stops and resumes a job, and counts the half that pick returns.
func raceCycle(b *testing.B, pick func(stop, resume time.Duration) time.Duration) {
	race(b, "bash", func(shell string) func() time.Duration {
		t := startTerminal(b, shell)
		t.enter("$HELPER tell-continued", "running")
		return func() time.Duration { return pick(t.exchange("\x1a", benchPrompt), t.enter("fg", "running")) }
	})
}

func BenchmarkSuspendToPrompt(b *testing.B) {
	raceCycle(b, func(stop, _ time.Duration) time.Duration { return stop })
}

func BenchmarkFgToRunning(b *testing.B) {
	raceCycle(b, func(_, resume time.Duration) time.Duration { return resume })
}
