package record

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"jobproof/harness/internal/lazy"
)

const (
	escape = "\x1b"
	leave  = "\x1d" // ^], which ends a recording whatever the shell does
)

var (
	sequence   = lazy.Regexp(`^\x1b(\[[0-?]*[ -/]*[@-~]|O[A-DFHP-S]|[\]P_][^\x07\x1b]*(\x07|\x1b\\))`)
	unfinished = lazy.Regexp(`^\x1b(\[[0-?]*[ -/]*|O|[\]P_][^\x07\x1b]*\x1b?)?$`)
	// report is what a terminal sends by itself: answers to queries, which the
	// harness's screen has given already, and news of focus, mouse and pasting.
	report = lazy.Regexp(`^\x1b([\]P_].+|\[([?><].*|[\d;]+([Rnt]|\$y)|[IO]|20[01]~))$`)
)

// nextKey splits one key off typed bytes. Unless they are final, it returns
// none for the start of a key whose rest may be on its way.
func nextKey(typed string, final bool) (key, rest string) {
	length := 0
	switch {
	case !final && (unfinished().MatchString(typed) || !utf8.FullRuneInString(typed)):
	case sequence().MatchString(typed):
		length = len(sequence().FindString(typed))
	case len(typed) == 2 && typed[:1] == escape && isText(typed[1:]): // Alt and a letter come together
		length = 2
	default:
		_, length = utf8.DecodeRuneInString(typed)
	}
	return typed[:length], typed[length:]
}

func isText(keys string) bool {
	return utf8.ValidString(keys) && !strings.ContainsFunc(keys, unicode.IsControl)
}

func isEnter(key string) bool { return key == "\r" || key == "\n" }

// signals reports whether a key usually sends a signal.
func signals(key string) bool { return key == "\x03" || key == "\x1a" || key == "\x1c" }

// erased returns what is left of keys once the terminal's own editing has acted on them.
func erased(keys []string) []string {
	var line []string
	dropWhile := func(drop func(r rune) bool) {
		for len(line) > 0 && strings.ContainsFunc(line[len(line)-1], drop) {
			line = line[:len(line)-1]
		}
	}
	inWord := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	for _, key := range keys {
		switch key {
		case "\x7f":
			line = line[:max(0, len(line)-1)]
		case "\x15":
			line = nil
		case "\x17":
			dropWhile(func(r rune) bool { return !inWord(r) })
			dropWhile(inWord)
		default:
			line = append(line, strings.Split(key, "")...) // it knows nothing of sequences
		}
	}
	return line
}
