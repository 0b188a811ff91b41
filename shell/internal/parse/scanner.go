package parse

import (
	"bytes"
	"strings"
)

// scanner copies input to out, in a form that the parser reads as POSIX means it.
// It follows the grammar only as far as it must, and leaves errors to the parser.
type scanner struct {
	input
	alias   func(name string) (string, bool)
	out     []byte
	masked  bool
	nesting int
}

// maxNesting bounds the stack that scanning, parsing and running a command need.
const maxNesting = 1000

// begin starts a command, and reports whether there is any input.
func (s *scanner) begin() bool {
	s.out, s.masked, s.started, s.owed, s.err = s.out[:0], false, s.rest != "", 0, nil
	return s.more()
}

func (s *scanner) emit(text string) { s.out = append(s.out, text...) }

// scanLine scans through the next newline that is a token.
func (s *scanner) scanLine(l *list) {
	for c := s.nextToken(); c != 0; c = s.nextToken() {
		if s.token(l, c); c == '\n' {
			return
		}
	}
	s.finish(l)
}

// scanList scans a substitution's commands, up to the end or an unmatched ).
func (s *scanner) scanList() {
	var l list
	for c := s.nextToken(); c != 0; c = s.nextToken() {
		if c == ')' && l.parens == 0 && l.at != inPattern {
			break
		}
		s.token(&l, c)
	}
	s.finish(&l)
}

// finish ends the here-documents that never got a body.
func (s *scanner) finish(l *list) {
	if len(l.documents) > 0 {
		s.emit("\n")
		s.within("", func() { s.bodies(l) })
	}
}

// nextToken passes blanks and a comment, and returns the token's first byte.
func (s *scanner) nextToken() byte {
	c := s.peek()
	for ; c == ' ' || c == '\t'; c = s.peek() {
		s.copyNext()
	}
	if c == '#' {
		comment, _, _ := strings.Cut(s.rest, "\n")
		s.rest = s.rest[len(comment):]
		c = s.peek()
	}
	if c != 0 && s.owed > 0 && len(s.out) > 0 && isBlank(s.out[len(s.out)-1]) {
		s.emit(strings.Repeat("\\\n", s.owed) + " ")
		s.owed = 0
	}
	return c
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }

// copyAny copies the next byte if it is one of some, and returns it.
func (s *scanner) copyAny(some string) byte {
	c := s.peek()
	if c == 0 || strings.IndexByte(some, c) < 0 {
		return 0
	}
	s.copyNext()
	return c
}

func (s *scanner) token(l *list, c byte) {
	wantedMore := l.wantsMore
	l.wantsMore = false
	switch c {
	case '\n':
		s.copyNext()
		s.bodies(l)
		if l.wantsMore = wantedMore; l.at <= argument {
			l.at = commandStart
		}
	case ';':
		s.copyNext()
		if l.at = commandStart; s.copyAny(";&") != 0 {
			s.copyAny("&")
			l.at = patternStart
		}
	case '&', '|':
		s.copyNext()
		if c == '&' && s.peek() == '>' {
			s.redirection(l)
		} else if l.at != inPattern {
			l.at, l.wantsMore = commandStart, s.copyAny("&|") != 0 || c == '|'
		}
	case '<', '>':
		s.redirection(l)
	case '(':
		s.openParen(l)
	case ')':
		s.copyNext()
		if l.at != inPattern {
			l.parens--
			l.depth--
		}
		l.at = commandStart
	default:
		s.wordToken(l)
	}
	if l.depth+s.nesting > maxNesting {
		s.fail("commands are nested too deeply")
	}
}

func (s *scanner) redirection(l *list) {
	if l.at == commandStart {
		l.at = afterPrefix
	}
	first := s.copyAny("<>")
	if second := s.copyAny("<>&|"); first == '<' && second == '<' && s.copyAny("<") == 0 {
		s.hereDocument(l)
	} else {
		l.target = true
	}
}

func (s *scanner) openParen(l *list) {
	switch {
	case l.at == patternStart:
		s.copyNext()
		l.at = inPattern
	case l.at == loopName:
		s.fail("for (( )): not supported")
	case l.at == commandStart && isArithmetic(s.rest):
		s.rest = s.rest[2:]
		s.arithmetic("((")
	default:
		// Set apart, it starts neither arithmetic nor an extended pattern.
		if bytes.HasSuffix(s.out, []byte("(")) || l.at == commandStart && bytes.HasSuffix(s.out, []byte("!")) {
			s.emit(" ")
		}
		s.copyNext()
		l.at, l.target = commandStart, false
		l.parens++
		l.depth++
	}
}

// isArithmetic tells (( )) from one subshell at the start of another, as bash does.
func isArithmetic(line string) bool {
	depth := 0
	for i := 1; strings.HasPrefix(line, "((") && i < len(line); i++ {
		switch line[i] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return strings.HasPrefix(line[i:], "))")
			}
		}
	}
	return false
}
