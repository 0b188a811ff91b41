package editor

import (
	"errors"
	"io"
	"strings"
)

// ReadPlain is [Editor.ReadLine] for input that is no terminal, or a terminal
// that cannot move its cursor. It leaves echo and erasing to the terminal's own
// line mode, and writes no control sequence.
func ReadPlain(source Source, w io.Writer, prompt string) (string, error) {
	prompt = visible(prompt)
	// A prompt that cannot be written is no reason to stop reading commands.
	say := func(text string) { _, _ = io.WriteString(w, text) }
	say(prompt)
	var line []byte
	for {
		event, err := source.Next()
		switch {
		case errors.Is(err, io.EOF) && len(line) > 0:
			return string(line), nil
		case err != nil:
			return "", err
		case event.Kind == Interrupt:
			say("\n")
			return "", ErrInterrupted
		case event.Kind == Notice:
			say("\n" + strings.TrimSuffix(event.Text, "\n") + "\n" + prompt)
		case event.Kind == Task:
			say("\n")
			event.Run()
			say(prompt)
		case event.Kind == Input && event.Byte == '\n':
			return string(line), nil
		case event.Kind == Input:
			line = append(line, event.Byte)
		}
	}
}

// visible returns a prompt without its control sequences.
func visible(prompt string) string {
	var text strings.Builder
	for prompt != "" {
		_, rest := cutInvisible(prompt)
		if rest == prompt {
			text.WriteByte(prompt[0])
			rest = prompt[1:]
		}
		prompt = rest
	}
	return text.String()
}
