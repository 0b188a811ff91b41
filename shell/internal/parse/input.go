package parse

import (
	"errors"
	"io"
	"strings"
)

// input is the text that the scanner has yet to read.
type input struct {
	source  Source // nil for text that lies within other text
	rest    string // of the current line, behind any alias values
	line    int
	started bool // a line of this command has been read
	owed    int  // newlines left out of the output, to be made up between tokens
	aliases []substitution
	err     error // why there is no more
}

// substitution is an alias whose value is being read.
type substitution struct {
	name  string
	end   int  // the length of rest where the value ends
	blank bool // the value ends in a blank, so the next word may be an alias too
}

// more reads a line if need be, and reports whether there is any text.
func (in *input) more() bool {
	for in.rest == "" && in.source != nil && in.err == nil {
		var line string
		if line, in.err = in.source(in.started); in.err == nil {
			in.line++
			in.rest = withoutNUL(line)
		}
		in.started = true
		// Every value has been read, and must not seem to hold the new line.
		for i := range in.aliases {
			in.aliases[i].end = len(in.rest)
		}
	}
	return in.rest != ""
}

// withoutNUL keeps out the byte that peek uses for the end.
func withoutNUL(text string) string { return strings.ReplaceAll(text, "\x00", "") }

// peek returns the next byte after any line continuations, or 0 at the end.
func (in *input) peek() byte {
	for in.more() {
		if in.rest[0] != '\\' || !strings.HasPrefix(in.rest, "\\\n") {
			return in.rest[0]
		}
		in.rest = in.rest[2:]
		in.owed++
	}
	return 0
}

func (in *input) skip() { in.rest = in.rest[1:] }

// take skips the next byte if it is c.
func (in *input) take(c byte) bool {
	found := in.peek() == c
	if found {
		in.skip()
	}
	return found
}

// restOfLine takes the text up to and with the next newline.
func (in *input) restOfLine() string {
	line, _ := Lines(in.rest)(false)
	in.rest = in.rest[len(line):]
	return line
}

// fail ends the input with a syntax error, unless the source has failed already.
func (in *input) fail(text string) {
	if in.err == nil || errors.Is(in.err, io.EOF) {
		in.err = &Error{Line: in.line, Text: text}
	}
	in.rest = ""
}

// abandon drops the rest of the line.
func (in *input) abandon(err error) error {
	in.rest, in.aliases = "", nil
	return err
}

// within runs scan on text in place of the input.
func (in *input) within(text string, scan func()) {
	source, rest, aliases := in.source, in.rest, in.aliases
	in.source, in.rest, in.aliases = nil, text, nil
	scan()
	in.source, in.aliases = source, aliases
	if in.err == nil || errors.Is(in.err, io.EOF) {
		in.rest = rest
	}
}

// leaveAliases forgets the aliases whose values have been read, and reports
// whether one of them ended in a blank.
func (in *input) leaveAliases() (blank bool) {
	for n := len(in.aliases); n > 0 && len(in.rest) <= in.aliases[n-1].end; n-- {
		blank = blank || in.aliases[n-1].blank
		in.aliases = in.aliases[:n-1]
	}
	return blank
}

// substitute puts an alias's value before the input, unless its name came from
// that same value.
func (in *input) substitute(name, value string) bool {
	for _, outer := range in.aliases {
		if outer.name == name {
			return false
		}
	}
	// The name may have been the last word of other values, which now end later.
	for i := range in.aliases {
		in.aliases[i].end = min(in.aliases[i].end, len(in.rest))
	}
	blank := strings.HasSuffix(value, " ") || strings.HasSuffix(value, "\t")
	in.aliases = append(in.aliases, substitution{name, len(in.rest), blank})
	in.rest = withoutNUL(value) + in.rest
	return true
}
