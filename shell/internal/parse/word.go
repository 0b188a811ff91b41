package parse

import "strings"

// quoting is where in a word the scanner is.
type quoting uint8

const (
	unquoted quoting = iota
	inDouble
	inDocument
)

func endsWord(c byte) bool {
	switch c {
	case 0, ' ', '\t', '\n', ';', '&', '|', '<', '>', '(', ')':
		return true
	}
	return false
}

func isNameByte(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || isDigit(c) }
func isDigit(c byte) bool    { return c >= '0' && c <= '9' }
func isSpecial(c byte) bool  { return c != 0 && strings.IndexByte("@*#?-$!", c) >= 0 }

func (s *scanner) word() {
	for c := s.peek(); !endsWord(c); c = s.peek() {
		s.part(c, unquoted)
	}
}

// part scans one character, or the quotation or expansion that it starts.
func (s *scanner) part(c byte, q quoting) {
	switch {
	case c == '\\':
		if s.copyNext(); s.rest != "" {
			s.copyNext()
		}
	case c == '$':
		s.nested(func() { s.dollar(q) })
	case c == '`':
		s.nested(func() { s.backquotes(q) })
	case c == '\'' && q == unquoted:
		s.singleQuotes(false)
	case c == '"' && q == unquoted:
		s.doubleQuotes()
	default:
		s.copyNext()
	}
}

func (s *scanner) nested(scan func()) {
	if s.nesting++; s.nesting > maxNesting {
		s.fail("expansions are nested too deeply")
	} else {
		scan()
	}
	s.nesting--
}

func (s *scanner) singleQuotes(escapes bool) {
	for s.copyNext(); s.more() && s.rest[0] != '\''; {
		if s.rest[0] != '\\' {
			s.copyNext()
		} else if s.maskNext(); escapes && s.rest != "" {
			s.maskNext()
		}
	}
	s.copyAny("'")
}

func (s *scanner) doubleQuotes() {
	s.copyNext()
	for c := s.peek(); c != 0 && c != '"'; c = s.peek() {
		s.part(c, inDouble)
	}
	s.copyAny(`"`)
}

func (s *scanner) dollar(q quoting) {
	s.skip()
	switch c := s.peek(); {
	case c == '{':
		s.skip()
		s.braces(q)
	case c == '(':
		if s.skip(); s.take('(') {
			s.arithmetic("$((")
			break
		}
		s.emit("$(")
		s.scanList()
		s.copyAny(")")
	case c == '\'' && q == unquoted:
		s.emit("$")
		s.singleQuotes(true)
	case isNameByte(c), isSpecial(c):
		s.emit("$")
		s.copyNext()
	case c == '"' && q == unquoted:
		// $"..." is text to be translated, and there are no translations.
	default:
		s.mask('$')
	}
}

// arithmetic makes one word of an expression. POSIX parses it only after
// expansion, when a variable may have supplied an operator.
func (s *scanner) arithmetic(opening string) {
	s.emit(opening)
	s.mask(0)
	for depth := 0; ; {
		switch c := s.peek(); {
		case c == 0:
			s.fail("missing `))'")
			return
		case c == ')' && depth == 0:
			if s.skip(); !s.take(')') {
				s.fail("missing `))'; write $( ( to start a substitution with a subshell")
			}
			s.emit("))")
			return
		case c == '"':
			s.skip()
		case c == '$' || c == '`' || isNameByte(c):
			s.part(c, inDouble)
		default:
			switch c {
			case '(':
				depth++
			case ')':
				depth--
			}
			s.maskNext()
		}
	}
}

// backquotes rewrites `...` as $(...).
func (s *scanner) backquotes(q quoting) {
	var text []byte
	for s.skip(); !s.take('`'); s.skip() {
		c := s.peek()
		if c == 0 {
			s.fail("missing closing backquote")
			return
		}
		if c == '\\' && len(s.rest) > 1 && (strings.IndexByte("$`\\", s.rest[1]) >= 0 || s.rest[1] == '"' && q != unquoted) {
			s.skip()
		}
		text = append(text, s.rest[0])
	}
	s.emit("$( ")
	s.within(string(text), func() {
		if s.scanList(); s.rest != "" {
			s.fail("unexpected `)' in backquotes")
		}
	})
	s.emit(" )")
}
