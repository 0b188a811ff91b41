package expand

import (
	"strings"

	"jobproof/platform/attr"
)

// literal adds text as it was written, with its backslashes and tildes. first
// and last give its place in the word.
func (e *expander) literal(text string, c context, first, last bool) {
	if first && c&quoted == 0 {
		text = e.tilde(text, c, last)
	}
	start := 0
	for i := 0; i < len(text)-1; i++ {
		switch {
		case text[i] == '\\' && escapes(text[i+1], c):
			e.written(text[start:i], c)
			e.add(text[i+1:i+2], true)
			i++
			start = i + 1
		case text[i] == ':' && c&(inValue|quoted) == inValue:
			e.written(text[start:i+1], c)
			start = len(text) - len(e.tilde(text[i+1:], c, last))
			i = start - 1
		}
	}
	e.written(text[start:], c)
}

func (e *expander) written(text string, c context) {
	if c&inOperand != 0 {
		e.result(text, c)
	} else {
		e.add(text, c&quoted != 0)
	}
}

// escapes reports whether a backslash quotes the character after it.
func escapes(next byte, c context) bool {
	switch next {
	case '$', '`', '\\':
		return true
	case '"':
		return c&inDocument == 0
	case '}':
		return c&quoted == 0 || c&inOperand != 0
	}
	return c&quoted == 0
}

// tilde expands a leading ~ or ~user, and returns the text that is left.
func (e *expander) tilde(text string, c context, last bool) string {
	if !strings.HasPrefix(text, "~") {
		return text
	}
	end := strings.IndexFunc(text, func(r rune) bool { return r == '/' || r == ':' && c&inValue != 0 })
	if end < 0 && !last {
		return text // The name goes on into quotes or an expansion.
	} else if end < 0 {
		end = len(text)
	}
	dir, ok := Home(e.sh, text[1:end])
	if !ok {
		return text
	}
	e.add(dir, true)
	return text[end:]
}

// Home returns the directory that ~user stands for.
func Home(sh Shell, user string) (dir string, ok bool) {
	if user != "" {
		return attr.Home(user)
	}
	if dir, ok = sh.Parameter("HOME"); ok {
		return dir, true
	}
	return attr.Home(attr.UserName())
}
