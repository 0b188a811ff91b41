package proc

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/windows"
	"gotest.tools/v3/assert"
)

// The test binary is also the program that the tests start.
func init() {
	if os.Args[0] != "part" {
		return
	}
	switch role := os.Args[1]; role {
	case "exit":
		code, _ := strconv.ParseUint(os.Args[2], 0, 32)
		windows.ExitProcess(uint32(code))
	case "parent":
		self, _ := os.Executable()
		_ = (&exec.Cmd{Path: self, Args: []string{"part", "wait"}, Stdin: os.Stdin, Stdout: os.Stdout}).Run()
	case "wait":
		fmt.Println(os.Getpid())
		_, _ = io.Copy(os.Stdout, os.Stdin)
	case "streams":
		for fd, f := range inheritedFiles() {
			if fd > 2 && f != nil {
				fmt.Fprintln(f, "stream", fd)
			}
		}
	case "write":
		handle, _ := strconv.Atoi(os.Args[2])
		_, _ = windows.Write(windows.Handle(handle), []byte("leaked\n"))
	}
	os.Exit(0)
}

// trial is a job whose processes read one pipe and write another.
type trial struct {
	*job
	t      *testing.T
	files  Files
	input  *File
	output *bufio.Reader
	events []Event
}

type blockingReader struct{ *File }

func (r blockingReader) Read(p []byte) (int, error) { return r.read(p) }

func newTrial(t *testing.T) *trial {
	h := &host{wake: make(chan struct{}, 1)}
	var errs [4]error
	h.port, errs[0] = windows.CreateIoCompletionPort(windows.InvalidHandle, 0, 0, 1)
	go h.servePort()
	r := &trial{t: t, files: make(Files, 2)}
	var j Job
	var output *File
	j, errs[1] = h.NewJob(JobOptions{Grouped: true, Background: true})
	r.files[0], r.input, errs[2] = Pipe()
	output, r.files[1], errs[3] = Pipe()
	assert.NilError(t, errors.Join(errs[:]...))
	r.job, r.output = j.(*job), bufio.NewReader(blockingReader{output})
	t.Cleanup(func() { _ = j.Signal(SIGKILL) })
	return r
}

func (r *trial) start(limits Limits, args ...string) int {
	self, err := os.Executable()
	assert.NilError(r.t, err)
	pid, err := r.Start(&Command{Path: self, Args: append([]string{"part"}, args...), Env: os.Environ(), Files: r.files, Limits: limits})
	assert.NilError(r.t, err)
	return pid
}

func (r *trial) run(args ...string) int {
	defer r.Release()
	return r.start(Limits{}, args...)
}

func (r *trial) line() string {
	line, err := r.output.ReadString('\n')
	assert.NilError(r.t, err)
	return strings.TrimSpace(line)
}

func (r *trial) pid() int {
	pid, err := strconv.Atoi(r.line())
	assert.NilError(r.t, err)
	return pid
}

func (r *trial) expect(pid int, status Status) {
	r.t.Helper()
	for len(r.events) == 0 {
		r.host.Wait()
		r.events = append(r.events, r.host.Poll()...)
	}
	assert.Equal(r.t, r.events[0], Event{Pid: pid, Status: status})
	r.events = r.events[1:]
}

func TestExitCodes(t *testing.T) {
	for code, want := range map[string]Status{
		"0": {State: Exited}, "3": {State: Exited, Code: 3}, "256": {State: Exited, Code: 255},
		"0xC000013A": {State: Killed, Signal: SIGINT}, "0xC0000005": {State: Killed, Signal: 11},
	} {
		r := newTrial(t)
		r.expect(r.run("exit", code), want)
	}
	assert.Equal(t, statusOf(uint32(windows.STATUS_QUOTA_EXCEEDED), true).Signal.String(), "XCPU")
	for sig := SIGHUP; sig <= MaxSignal; sig++ {
		assert.Equal(t, statusOf(exitCodeFor(sig), false), Status{State: Killed, Signal: sig})
	}
}

func TestStoppingTwiceNeedsOneContinue(t *testing.T) {
	r := newTrial(t)
	child := r.run("parent")
	grandchild := r.pid()
	assert.NilError(t, errors.Join(r.Signal(SIGTSTP), r.Signal(SIGSTOP)))
	r.expect(child, Status{State: Stopped, Signal: SIGTSTP})
	assert.Assert(t, r.suspended[grandchild] != 0)
	assert.NilError(t, r.Signal(SIGCONT))
	r.expect(child, Status{State: Running})
	fmt.Fprintln(r.input, "awake")
	assert.Equal(t, r.line(), "awake")
}

func TestContinueWithdrawsAnUnseenStop(t *testing.T) {
	r := newTrial(t)
	child := r.run("wait")
	assert.NilError(t, errors.Join(r.Signal(SIGSTOP), r.Signal(SIGCONT)))
	r.expect(child, Status{State: Running})
}

func TestKeysBeforeTheReleaseReachEveryStage(t *testing.T) {
	r := newTrial(t)
	first := r.start(Limits{}, "wait")
	assert.NilError(t, r.Signal(SIGTSTP))
	second := r.run("wait")
	r.expect(first, Status{State: Stopped, Signal: SIGTSTP})
	r.expect(second, Status{State: Stopped, Signal: SIGTSTP})
}

func TestTermEndsDescendants(t *testing.T) {
	r := newTrial(t)
	child := r.run("parent")
	r.pid()
	r.files.Close()
	assert.NilError(t, r.host.Kill(-child, SIGTERM))
	r.expect(child, Status{State: Killed, Signal: SIGTERM})
	_, err := r.output.ReadByte() // the grandchild was the pipe's last writer
	assert.ErrorIs(t, err, io.EOF)
	assert.ErrorIs(t, r.host.Kill(child, 0), syscall.ESRCH)
}

func TestLimitedStageStaysInItsJob(t *testing.T) {
	r := newTrial(t)
	child := r.start(Limits{Memory: 1 << 30, CPUTime: time.Minute}, "wait")
	r.Release()
	assert.Equal(t, r.pid(), child)
	assert.DeepEqual(t, r.members(), []int{child})
}

func TestNumberedStreamsAreNamedInTheEnvironment(t *testing.T) {
	r := newTrial(t)
	r.files.Set(3, r.files[1].Share())
	r.files.Set(5, r.files[1].Share())
	r.run("streams")
	assert.Equal(t, r.line()+", "+r.line(), "stream 3, stream 5")

	heirs, env := bequest{}, newEnvironment([]string{streamMapVariable + "=stale"})
	heirs.describe(env)
	assert.Equal(t, len(env), 0)
	assert.NilError(t, heirs.addFile(3, r.input))
	heirs.describe(env)
	assert.Equal(t, env.get(streamMapVariable), fmt.Sprintf("3:0x%X", heirs.all[0]))
}

func TestOnlyListedHandlesAreInherited(t *testing.T) {
	r := newTrial(t)
	reader, writer, err := Pipe()
	assert.NilError(t, err)
	assert.NilError(t, windows.SetHandleInformation(writer.handle, windows.HANDLE_FLAG_INHERIT, windows.HANDLE_FLAG_INHERIT))
	r.expect(r.run("write", strconv.Itoa(int(writer.handle))), Status{State: Exited})
	writer.Close()
	text, err := io.ReadAll(blockingReader{reader})
	assert.NilError(t, err)
	assert.Equal(t, string(text), "")
}

func TestWakeEndsAReadAndLosesNothing(t *testing.T) {
	r := newTrial(t)
	buf := make([]byte, 8)
	go r.host.Wake()
	_, err := r.host.readStream(r.files[0], buf)
	assert.ErrorIs(t, err, ErrInterrupted)
	r.host.Poll()
	fmt.Fprint(r.input, "kept")
	n, err := r.host.Read(r.files[0], buf)
	assert.NilError(t, err)
	assert.Equal(t, string(buf[:n]), "kept")
}
