package parse

import "strings"

// document is a here-document whose body is yet to come.
type document struct {
	delimiter string
	quoted    bool
	stripTabs bool
}

// hereDocument scans what follows <<. The scanner finds the body's end itself,
// and masks the delimiter so that the parser can only agree.
func (s *scanner) hereDocument(l *list) {
	d := document{stripTabs: s.take('-')}
	if endsWord(s.nextToken()) {
		return
	}
	var text []byte
	for quote := byte(0); s.more(); s.skip() {
		c := s.rest[0]
		if quote != '\'' {
			c = s.peek()
		}
		if c == 0 || quote == 0 && endsWord(c) {
			break
		}
		switch {
		case c == quote:
			quote = 0
		case quote == 0 && (c == '\'' || c == '"'):
			quote, d.quoted = c, true
		case c == '\\' && len(s.rest) > 1 && (quote == 0 || quote == '"' && strings.IndexByte("$`\"\\", s.rest[1]) >= 0):
			s.skip()
			d.quoted = true
			fallthrough
		default:
			text = append(text, s.rest[0])
		}
	}
	d.delimiter = string(text)
	l.documents = append(l.documents, d)
	mark := ""
	if d.quoted {
		mark = "'"
	}
	s.emit(mark)
	s.maskAll("\x00" + d.delimiter)
	s.emit(mark)
}

// bodies scans the bodies that are due after a newline.
func (s *scanner) bodies(l *list) {
	for _, d := range l.documents {
		s.within(s.body(d), func() {
			for d.quoted && s.rest != "" {
				if s.rest[0] == '\\' {
					s.maskNext()
				} else {
					s.copyNext()
				}
			}
			s.document()
		})
		if s.out[len(s.out)-1] != '\n' {
			s.emit("\n")
		}
		s.maskAll("\x00" + d.delimiter)
		s.emit("\n")
	}
	l.documents = nil
}

// body takes the lines up to the delimiter, or else the end of the input.
func (s *scanner) body(d document) string {
	var body strings.Builder
	for continued := false; s.more(); {
		line := s.restOfLine()
		if d.stripTabs && !continued {
			line = strings.TrimLeft(line, "\t")
		}
		text := strings.TrimSuffix(line, "\n")
		if text == d.delimiter && !continued {
			break
		}
		body.WriteString(line)
		backslashes := len(text) - len(strings.TrimRight(text, `\`))
		continued = !d.quoted && backslashes%2 == 1
	}
	return body.String()
}

// document scans text in which only expansions and backslashes are special.
func (s *scanner) document() {
	for c := s.peek(); c != 0; c = s.peek() {
		s.part(c, inDocument)
	}
}
