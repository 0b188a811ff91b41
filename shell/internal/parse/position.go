package parse

import (
	"bytes"
	"strings"

	"mvdan.cc/sh/v3/syntax"
)

// position is what the next word would be.
type position uint8

const (
	commandStart position = iota // a reserved word, an alias or a command's name
	afterPrefix                  // the same but for reserved words
	argument
	functionName
	loopName
	loopIn
	caseWord
	caseIn
	patternStart // a pattern, or esac
	inPattern
)

// list is the state of one list of commands: the input, or a substitution.
type list struct {
	at        position
	target    bool // the next word belongs to a redirection
	wantsMore bool // the last token was && or the like
	depth     int  // open compound commands
	parens    int  // open subshells
	documents []document
}

// wordToken scans a word, and substitutes it if it is an alias.
func (s *scanner) wordToken(l *list) {
	chained := s.leaveAliases()
	start := len(s.out)
	s.word()
	word := s.out[start:]
	if l.target {
		l.target = false
		return
	}
	if next := s.peek(); (next == '<' || next == '>') && len(bytes.Trim(word, "0123456789")) == 0 {
		return
	}
	if l.at > afterPrefix && !chained {
		l.operand(word)
		return
	}
	text := string(word)
	if l.at == commandStart && l.reserved(text) {
		return
	}
	if s.alias != nil {
		if value, ok := s.alias(unmask(text)); ok && s.substitute(text, value) {
			// The value's first word may be an alias wherever this one could.
			s.aliases = append(s.aliases, substitution{end: len(s.rest), blank: chained})
			s.out = s.out[:start]
			return
		}
	}
	name, _, assigns := strings.Cut(text, "=")
	switch {
	case l.at > afterPrefix:
		l.operand(word)
	case l.at == commandStart && text == "in":
		s.fail("`in' can only be used in `for' or `case'")
	case assigns && syntax.ValidName(name):
		l.at = afterPrefix
	default:
		if l.at = argument; misleads(text) {
			s.out = s.out[:start]
			s.mask(0)
			s.emit(text)
		}
	}
}

// reserved follows a word at the start of a command, if it is a reserved one.
func (l *list) reserved(word string) bool {
	switch word {
	case "if", "while", "until", "{":
		l.depth++
	case "for", "select":
		l.depth++
		l.at = loopName
	case "case":
		l.depth++
		l.at = caseWord
	case "fi", "done", "esac", "}":
		l.depth--
	case "function":
		l.at = functionName
	default:
		return word == "then" || word == "else" || word == "elif" || word == "do" || word == "!" || word == "time"
	}
	return true
}

// operand follows a word that is not at the start of a command.
func (l *list) operand(word []byte) {
	switch l.at {
	case loopName, caseWord, caseIn:
		l.at++
	case functionName:
		l.at = commandStart
	case loopIn:
		if l.at = argument; string(word) == "do" {
			l.at = commandStart
		}
	case patternStart:
		if l.at = inPattern; string(word) == "esac" {
			l.at = commandStart
			l.depth--
		}
	}
}

// IsReserved reports whether word is a reserved word.
func IsReserved(word string) bool { return word == "in" || new(list).reserved(word) }

// misleads reports whether the parser would take a command's name for more.
func misleads(word string) bool {
	switch word {
	case "declare", "export", "let", "local", "nameref", "readonly", "typeset":
		return true
	}
	name, rest, indexed := strings.Cut(word, "[")
	return indexed && syntax.ValidName(name) && !strings.Contains(rest, "]=") || word != "in" && IsReserved(word)
}
