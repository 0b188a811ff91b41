package parse

import "strings"

// braces scans a parameter expansion after its ${. One that POSIX lacks becomes
// a parameter with all its text for a name. So it is an error only if it is
// expanded, and a script may hold other shells' forms in branches meant for them.
func (s *scanner) braces(q quoting) {
	s.emit("${")
	length, name := s.parameter()
	if length {
		s.emit("#")
	}
	op := s.operator()
	start := len(s.out)
	valid := name != "" && (op == "" && s.peek() == '}' || op != "" && op != ":" && !length)
	if valid && isSpecial(name[0]) && (length || name == "#" || name == "!") {
		s.maskName(name) // The parser would take it for an operator.
	} else {
		s.emit(name)
	}
	s.emit(op)
	if strings.ContainsAny(op, "#%") {
		q = unquoted // Outer quotes do not reach into a pattern.
	}
	for c := s.peek(); c != 0 && c != '}'; c = s.peek() {
		switch {
		case c == '"':
			s.doubleQuotes()
		case c == '\'' && q != unquoted, c == '{', c == '(':
			s.maskNext()
		default:
			s.part(c, q)
		}
	}
	if !valid {
		text := string(s.out[start:])
		s.out = s.out[:start]
		s.maskName(text)
	}
	if s.copyAny("}") == 0 {
		s.fail("missing `}' after `${'")
	}
}

// parameter takes a parameter's name, and the # that asks for its length.
func (s *scanner) parameter() (length bool, name string) {
	if !s.take('#') {
		return false, s.name()
	}
	name = s.name()
	if name == "" || isSpecial(name[0]) && s.peek() != '}' {
		s.rest = name + s.rest // It was an operator on $#.
		return false, "#"
	}
	return true, name
}

func (s *scanner) name() string {
	c, member := s.peek(), isNameByte
	if isSpecial(c) {
		s.skip()
		return string(c)
	} else if isDigit(c) {
		member = isDigit
	}
	var name []byte
	for ; member(c); c = s.peek() {
		name = append(name, c)
		s.skip()
	}
	return string(name)
}

func (s *scanner) operator() (op string) {
	if s.take(':') {
		op = ":"
	}
	switch c := s.peek(); {
	case c == '-', c == '=', c == '?', c == '+':
		s.skip()
		return op + string(c)
	case op == "" && (c == '#' || c == '%'):
		if s.skip(); s.take(c) {
			op = string(c)
		}
		return op + string(c)
	}
	return op
}
