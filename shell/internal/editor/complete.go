package editor

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// complete extends the word before the cursor as far as all candidates agree,
// and lists them if that is no further.
func (s *session) complete() error {
	w := lastWord(s.text[:s.cursor])
	stem, found := candidates(w, s.Names)
	if len(found) == 0 {
		return nil
	}
	more := commonPrefix(found[0], found[len(found)-1])
	more = more[min(len(stem), len(more)):]
	if len(found) > 1 && more == "" {
		return s.list(found)
	}
	s.insert(requote(more, w.quote))
	if len(found) > 1 || strings.HasSuffix(found[0], "/") {
		return nil
	}
	if w.quote != 0 {
		s.supply(w.quote)
	}
	s.supply(' ')
	return nil
}

// supply inserts c, or steps over it if it is there.
func (s *session) supply(c byte) {
	if s.cursor < len(s.text) && s.text[s.cursor] == c {
		s.cursor++
	} else {
		s.insert(string(c))
	}
}

func commonPrefix(a, b string) string {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	for n > 0 && n < len(a) && !utf8.RuneStart(a[n]) {
		n--
	}
	return a[:n]
}

// list prints names in columns below the line.
func (s *session) list(names []string) error {
	const askAbove, gap = 100, 2
	s.view.leave("")
	if len(names) > askAbove {
		s.display.Print(fmt.Sprintf("List all %d? (y or n) ", len(names)))
		k, err := s.readKey()
		s.view.leave("")
		if k != "y" && k != "Y" && k != " " {
			return err
		}
	}
	// A layout spells out the control characters that a file's name may hold.
	shown := make([]layout, len(names))
	widest := 0
	for i, name := range names {
		shown[i] = lay("", strings.ReplaceAll(name, "\n", "^J"), 0, endless)
		widest = max(widest, shown[i].end.col+gap)
	}
	width, _ := s.view.size()
	columns := max(width/widest, 1)
	rows := (len(names) + columns - 1) / columns
	for row := range rows {
		for i := row; i < len(shown); i += rows {
			for _, c := range shown[i].cells {
				s.display.Print(c.text)
			}
			if i+rows < len(shown) {
				s.display.Print(strings.Repeat(" ", widest-shown[i].end.col))
			}
		}
		s.display.Print("\r\n")
	}
	return nil
}
