package self

import (
	"fmt"
	"os"
	"strings"
	"sync"
)

// Stream is one of the numbered streams that the process inherited. Those from 3
// up are the handles that __ARIA_FD_MAP names.
type Stream int

// The streams of the console itself.
const keyboard, screen Stream = -1, -2

var streams = sync.OnceValue(func() map[Stream]*os.File {
	files := map[Stream]*os.File{0: os.Stdin, 1: os.Stdout, 2: os.Stderr}
	files[keyboard], _ = os.OpenFile("CONIN$", os.O_RDWR, 0)
	files[screen], _ = os.OpenFile("CONOUT$", os.O_RDWR, 0)
	for entry := range strings.SplitSeq(os.Getenv("__ARIA_FD_MAP"), ";") {
		var number Stream
		var handle uintptr
		if _, err := fmt.Sscanf(entry, "%d:0x%X", &number, &handle); err == nil {
			files[number] = os.NewFile(handle, entry)
		}
	}
	return files
})

func (s Stream) Read(buf []byte) (int, error) { return streams()[s].Read(buf) }

func (s Stream) Write(data []byte) (int, error) {
	if s == keyboard {
		s = screen
	}
	return streams()[s].Write(data)
}

// Close closes the stream.
func (s Stream) Close() error {
	if s == keyboard {
		return nil // it is shared by all who open the terminal
	}
	return streams()[s].Close()
}
