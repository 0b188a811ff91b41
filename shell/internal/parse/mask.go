package parse

import (
	"encoding/hex"
	"strings"
	"unicode/utf8"

	"mvdan.cc/sh/v3/syntax"
)

// A byte is masked as a private-use character, which the parser takes for a
// letter. The mask of NUL, a byte that source never holds, stands for nothing.
const (
	maskBase = 0x10ff00
	maskLead = 0xf4 // the first byte of every mask
)

// maskedName starts a parameter's name that stands for other text, in hexadecimal.
const maskedName = "_refsh_masked_"

func (s *scanner) mask(c byte) {
	s.out = utf8.AppendRune(s.out, maskBase+rune(c))
	s.masked = true
}

func (s *scanner) maskAll(text string) {
	for i := range len(text) {
		s.mask(text[i])
	}
}

func (s *scanner) maskName(text string) {
	s.out = hex.AppendEncode(append(s.out, maskedName...), []byte(text))
	s.masked = true
}

// maskNext moves one byte of input to the output, masked.
func (s *scanner) maskNext() {
	if s.rest[0] == '\n' {
		s.owed++
	}
	s.mask(s.rest[0])
	s.skip()
}

// copyNext moves one character of input to the output. It masks what the parser
// would refuse (bytes that are not UTF-8) or change (CR), and masks themselves.
func (s *scanner) copyNext() {
	if c := s.rest[0]; c < utf8.RuneSelf && c != '\r' {
		s.out = append(s.out, c)
		s.skip()
	} else if r, size := utf8.DecodeRuneInString(s.rest); size > 1 && r < maskBase {
		s.out = append(s.out, s.rest[:size]...)
		s.rest = s.rest[size:]
	} else {
		s.maskNext()
	}
}

func unmask(text string) string {
	if strings.IndexByte(text, maskLead) < 0 {
		return text
	}
	out := make([]byte, 0, len(text))
	for _, r := range text {
		if r < maskBase {
			out = utf8.AppendRune(out, r)
		} else if r > maskBase {
			out = append(out, byte(r-maskBase))
		}
	}
	return string(out)
}

func (s *scanner) unmaskTree(root syntax.Node) {
	if !s.masked {
		return
	}
	syntax.Walk(root, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Lit:
			node.Value = unmask(node.Value)
		case *syntax.SglQuoted:
			node.Value = unmask(node.Value)
		case *syntax.ParamExp:
			if node.Param == nil {
				break
			}
			if digits, ok := strings.CutPrefix(node.Param.Value, maskedName); ok {
				if text, err := hex.DecodeString(digits); err == nil {
					node.Param.Value = string(text)
				}
			}
		}
		return true
	})
}
