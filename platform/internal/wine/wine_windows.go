// Package wine holds every workaround for Wine. The rest of platform follows
// Microsoft's documentation, and turns here only if Detected says so.
//
// The workarounds for the shell and those for the harness share nothing but
// the detection.
package wine

import (
	"sync"

	"golang.org/x/sys/windows"
)

// The calls that golang.org/x/sys/windows lacks. They are looked up at first use.
var (
	kernelbase = windows.NewLazySystemDLL("kernelbase.dll")
	ntdll      = windows.NewLazySystemDLL("ntdll.dll")

	createRemoteThread         = kernelbase.NewProc("CreateRemoteThread")
	fillConsoleOutputCharacter = kernelbase.NewProc("FillConsoleOutputCharacterW")
	getThreadTimes             = kernelbase.NewProc("GetThreadTimes")
	writeConsoleInput          = kernelbase.NewProc("WriteConsoleInputW")
	ntReadFile                 = ntdll.NewProc("NtReadFile")
	serverCall                 = ntdll.NewProc("wine_server_call")
)

// Detected reports whether this program runs under Wine.
var Detected = sync.OnceValue(func() bool { return ntdll.NewProc("wine_get_version").Find() == nil })

// AnnouncesProcessesUnnamed reports whether a Job Object tells of a new process
// before the process can be asked which program it runs.
func AnnouncesProcessesUnnamed() bool { return Detected() }
