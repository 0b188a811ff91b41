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

// Detected reports whether this program runs under Wine.
var Detected = sync.OnceValue(func() bool {
	return windows.NewLazySystemDLL("ntdll.dll").NewProc("wine_get_version").Find() == nil
})

func kernel32(name string) *windows.LazyProc {
	return windows.NewLazySystemDLL("kernel32.dll").NewProc(name)
}
