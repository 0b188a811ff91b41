package wine_test

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
	"gotest.tools/v3/assert"

	"jobproof/platform/internal/wine"
	"jobproof/platform/self"
)

// The test binary is also the victim. Like a probe, it runs from init.
func init() {
	if os.Args[0] == "victim" {
		self.Become()
		time.Sleep(time.Hour)
	}
}

// Run from here, the victim has the runtime's handler, and behind it the default one.
func TestMain(m *testing.M) {
	if role := os.Args[0]; role == "heedless" || role == "handler" {
		events := make(chan os.Signal, 1)
		if role == "handler" {
			signal.Notify(events, os.Interrupt)
		}
		os.Stdout.Close() // it is ready
		select {
		case <-events:
		case <-time.After(time.Hour):
		}
		os.Exit(0)
	}
	m.Run()
}

func TestExitCodeTellsAHandledEventFromTheDefault(t *testing.T) {
	if !wine.Detected() {
		t.Skip("Break is for Wine")
	}
	program, err := os.Executable()
	assert.NilError(t, err)
	for role, want := range map[string]windows.NTStatus{"handler": 0, "heedless": windows.STATUS_CONTROL_C_EXIT} {
		for range 10 { // the handler races with the exit
			cmd := &exec.Cmd{Path: program, Args: []string{role}}
			ready, err := cmd.StdoutPipe()
			assert.NilError(t, errors.Join(err, cmd.Start()))
			_, _ = io.ReadAll(ready)
			victim, err := windows.OpenProcess(windows.MAXIMUM_ALLOWED, false, uint32(cmd.Process.Pid))
			assert.NilError(t, err)
			interruption, err := wine.Break(victim)
			assert.NilError(t, err)
			assert.NilError(t, cmd.Wait())
			assert.Equal(t, windows.NTStatus(interruption.ExitCode(victim, 0)), want, role)
			interruption.Close()
			assert.NilError(t, windows.CloseHandle(victim))
		}
	}
}

func TestBreakEndsAProcessAtAnyInstantOfItsStart(t *testing.T) {
	if !wine.Detected() {
		t.Skip("Break is for Wine")
	}
	for step := range 60 {
		// The first instants are the loader's, and the later ones the Go runtime's.
		delay := time.Duration(3*step*step) * time.Microsecond
		victim := startVictim(t)
		for start := time.Now(); time.Since(start) < delay; {
		}
		interruption, breakErr := wine.Break(victim)
		interruption.Close()
		// How it ends is not checked: in its first instants the runtime crashes on an event.
		state, err := windows.WaitForSingleObject(victim, 30_000)
		_ = windows.TerminateProcess(victim, 1) // if it is still there
		assert.NilError(t, errors.Join(err, windows.CloseHandle(victim)))
		assert.Equal(t, state, uint32(windows.WAIT_OBJECT_0), "it survived a Break after %v (%v)", delay, breakErr)
	}
}

func startVictim(t *testing.T) windows.Handle {
	program, err := os.Executable()
	assert.NilError(t, err)
	var startup windows.StartupInfo
	var info windows.ProcessInformation
	startup.Cb = uint32(unsafe.Sizeof(startup))
	assert.NilError(t, windows.CreateProcess(windows.StringToUTF16Ptr(program), windows.StringToUTF16Ptr("victim"), nil, nil, false,
		windows.CREATE_SUSPENDED|windows.CREATE_NEW_PROCESS_GROUP, nil, nil, &startup, &info))
	_, err = windows.ResumeThread(info.Thread)
	assert.NilError(t, err)
	assert.NilError(t, windows.CloseHandle(info.Thread))
	return info.Process
}
