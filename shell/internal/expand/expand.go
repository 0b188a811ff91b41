// Package expand carries out the word expansions of POSIX on a parsed word.
//
// It stands in for mvdan.cc/sh/v3/expand, each of whose entry points departs
// from POSIX; library_test.go shows where.
package expand

import (
	"strconv"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"jobproof/platform/attr"
	"jobproof/shell/internal/arith"
	"jobproof/shell/internal/format"
	"jobproof/shell/internal/glob"
)

// Shell is what expansions draw on.
type Shell interface {
	// Parameter looks up a variable, or a positional or special parameter other
	// than @ and *.
	Parameter(name string) (value string, set bool)
	Positional() []string
	Assign(name, value string) error
	// Substitute runs commands and returns their output.
	Substitute(*syntax.CmdSubst) (string, error)
	// Charset is asked only about text that is not ASCII.
	Charset() glob.Charset
	NoUnset() bool
	NoGlob() bool
}

// context is where in a word a part stands.
type context uint8

const (
	quoted     context = 1 << iota // in double quotes or a here-document
	inDocument                     // directly in a here-document, where \" is two characters
	inOperand                      // in the word of ${name-word}, whose plain text is split too
	inValue                        // in an assignment, where a tilde may follow a colon
)

// expander expands words into pieces, and those into fields if it splits.
type expander struct {
	sh Shell
	fieldList
	err error
}

// Fields appends the fields of a word to dst, after splitting and globbing.
func Fields(sh Shell, dst []string, word *syntax.Word) ([]string, error) {
	if text, ok := plain(word); ok {
		return append(dst, text), nil
	}
	e := expander{sh: sh, fieldList: fieldList{splits: true, fields: dst}}
	e.parts(word.Parts, 0)
	e.endField()
	return e.fields, e.err
}

// plain recognises a word that is its own expansion, as most are.
func plain(word *syntax.Word) (string, bool) {
	lit, ok := word.Parts[0].(*syntax.Lit)
	if !ok || len(word.Parts) > 1 {
		return "", false
	}
	for i := range len(lit.Value) {
		if c := lit.Value[i]; c == '\\' || c == '~' || c == '*' || c == '?' || c == '[' && len(lit.Value) > 1 {
			return "", false
		}
	}
	return lit.Value, true
}

// Literal expands a word without splitting or globbing. A nil word is empty.
func Literal(sh Shell, word *syntax.Word) (string, error) { return joined(sh, word, 0) }

// Value expands the right side of an assignment.
func Value(sh Shell, word *syntax.Word) (string, error) { return joined(sh, word, inValue) }

// Document expands the body of a here-document whose delimiter is not quoted.
func Document(sh Shell, word *syntax.Word) (string, error) {
	return joined(sh, word, quoted|inDocument)
}

func joined(sh Shell, word *syntax.Word, c context) (string, error) {
	e := expander{sh: sh}
	e.word(word, c)
	return e.text(), e.err
}

// Pattern expands a word into a pattern, in which quoted text matches itself.
func Pattern(sh Shell, word *syntax.Word) (string, error) {
	e := expander{sh: sh}
	e.word(word, 0)
	return e.pattern(), e.err
}

// Declaration expands an operand of export or the like as an assignment, if it
// is written as one.
func Declaration(sh Shell, dst []string, word *syntax.Word) ([]string, error) {
	if lit, ok := word.Parts[0].(*syntax.Lit); ok {
		if name, rest, ok := strings.Cut(lit.Value, "="); ok && syntax.ValidName(name) {
			parts := append([]syntax.WordPart{&syntax.Lit{Value: rest}}, word.Parts[1:]...)
			value, err := Value(sh, &syntax.Word{Parts: parts})
			return append(dst, name+"="+value), err
		}
	}
	return Fields(sh, dst, word)
}

// arithmetic evaluates an expression, which package parse has left as one word.
func arithmetic(sh Shell, expr syntax.ArithmExpr) (int64, error) {
	word, ok := expr.(*syntax.Word)
	if !ok {
		return 0, Unsupported("this form of arithmetic")
	}
	text, err := joined(sh, word, quoted)
	if err != nil {
		return 0, err
	}
	return arith.Eval(text, operands{sh})
}

// operands gives arithmetic the shell's variables.
type operands struct{ Shell }

func (o operands) Value(name string) (string, error) {
	value, set := o.Parameter(name)
	if !set && o.NoUnset() {
		return "", unsetError(name)
	}
	return value, nil
}

// Unsupported is the error for syntax of other shells. It names the construct.
type Unsupported string

func (u Unsupported) Error() string { return string(u) + ": not supported" }

func (e *expander) word(word *syntax.Word, c context) {
	if word != nil {
		e.parts(word.Parts, c)
	}
}

func (e *expander) parts(parts []syntax.WordPart, c context) {
	for i, part := range parts {
		if e.err != nil {
			return
		}
		switch part := part.(type) {
		case *syntax.Lit:
			e.literal(part.Value, c, i == 0, i == len(parts)-1)
		case *syntax.SglQuoted:
			e.add(singleQuoted(part), true)
		case *syntax.DblQuoted:
			if len(part.Parts) == 0 {
				e.add("", true)
			}
			e.parts(part.Parts, c&inOperand|quoted)
		case *syntax.ParamExp:
			e.parameter(part, c)
		case *syntax.CmdSubst:
			var out string
			out, e.err = e.sh.Substitute(part)
			e.result(substituted(out), c)
		case *syntax.ArithmExp:
			var n int64
			n, e.err = arithmetic(e.sh, part.X)
			e.result(strconv.FormatInt(n, 10), c)
		case *syntax.ProcSubst:
			e.err = Unsupported("process substitution")
		default:
			e.err = Unsupported("extended pattern")
		}
	}
}

// substituted returns a command's output as it goes into a word.
func substituted(output string) string {
	if attr.CRLF {
		output = strings.ReplaceAll(output, "\r\n", "\n")
	}
	return strings.TrimRight(strings.ReplaceAll(output, "\x00", ""), "\n")
}

func singleQuoted(part *syntax.SglQuoted) string {
	if !part.Dollar {
		return part.Value
	}
	decoded, _ := format.DollarQuote.Unescape(nil, part.Value)
	text, _, _ := strings.Cut(string(decoded), "\x00")
	return text
}

// result adds what an expansion yielded.
func (e *expander) result(text string, c context) {
	if c&quoted == 0 && e.splits {
		e.split(text)
	} else {
		e.add(text, c&quoted != 0)
	}
}

// charset spares ASCII text the look at the locale.
func charset(sh Shell, texts ...string) glob.Charset {
	for _, text := range texts {
		for i := range len(text) {
			if text[i] >= 0x80 {
				return sh.Charset()
			}
		}
	}
	return glob.Bytes
}

// Match reports whether a pattern matches text.
func Match(sh Shell, pattern, text string) bool {
	return charset(sh, pattern, text).Match(pattern, text)
}
