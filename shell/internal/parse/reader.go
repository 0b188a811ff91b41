// Package parse reads shell source one complete command at a time.
//
// The grammar is that of mvdan.cc/sh/v3/syntax, in its Bash variant for the sake
// of |&, &>, $'...', ;& and time. That parser has no aliases, and rejects or
// misreads some POSIX, so a scanner goes first. It substitutes aliases, and masks
// what the parser must not look at; the masks come off the finished tree.
package parse

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"mvdan.cc/sh/v3/syntax"
)

// Source returns the next line with its newline, or [io.EOF]. The line either
// starts a command or continues one.
type Source func(continues bool) (string, error)

// Lines returns a source for text.
func Lines(text string) Source {
	return func(bool) (string, error) {
		if text == "" {
			return "", io.EOF
		}
		end := strings.IndexByte(text, '\n') + 1
		if end == 0 {
			end = len(text)
		}
		line := text[:end]
		text = text[end:]
		return line, nil
	}
}

// Error is a syntax error.
type Error struct {
	Line int
	Text string
}

func (e *Error) Error() string { return "syntax error: " + e.Text }

// Command is what one line holds, with the lines that continue it.
type Command struct {
	Stmts []*syntax.Stmt
	// Offset turns the line of a position in Stmts into a line of the source.
	Offset int
}

// Reader reads commands. It asks for no line beyond the command it returns.
type Reader struct {
	// Eager reports an error at the end of its line, also inside a compound
	// command. That suits a person, and takes quadratic time.
	Eager bool

	scanner
	parser *syntax.Parser
	text   bytes.Reader
}

// NewReader returns a reader whose first line has some number. alias looks up an
// alias, and may be nil.
func NewReader(source Source, firstLine int, alias func(name string) (string, bool)) *Reader {
	return &Reader{
		scanner: scanner{input: input{source: source, line: firstLine - 1}, alias: alias},
		parser:  syntax.NewParser(syntax.Variant(syntax.LangBash)),
	}
}

// Next returns the next command, which has no statements if its line is empty.
// The error is [io.EOF], an [*Error] or that of the source. After an error the
// reader goes on with a new line.
func (r *Reader) Next() (Command, error) {
	if !r.begin() {
		return Command{}, r.err
	}
	offset := r.line - 1
	for list := (list{}); ; {
		r.scanLine(&list)
		ended := r.err != nil
		if ended && !errors.Is(r.err, io.EOF) {
			return Command{}, r.abandon(r.err)
		}
		if len(bytes.TrimSpace(r.out)) == 0 && !bytes.ContainsAny(r.out, "\v\f") {
			return Command{}, nil
		}
		if !ended && !r.Eager && (list.depth > 0 || list.wantsMore) {
			continue
		}
		file, err := r.parser.Parse(r.output(), "")
		if err == nil {
			r.unmaskTree(file)
			return Command{Stmts: file.Stmts, Offset: offset}, nil
		}
		if ended || !syntax.IsIncomplete(err) {
			return Command{}, r.abandon(translate(err, offset))
		}
	}
}

// Buffered reports whether an alias has left text that is yet to be read.
func (r *Reader) Buffered() bool { return r.rest != "" }

// Document parses text as the body of a here-document, which is how prompts and
// $ENV are expanded. The word is nil for empty text.
func Document(text string) (*syntax.Word, error) {
	r := NewReader(nil, 1, nil)
	if r.within(text, r.document); r.err != nil {
		return nil, r.err
	}
	word, err := r.parser.Document(r.output())
	if err != nil || word == nil {
		return nil, translate(err, 0)
	}
	r.unmaskTree(word)
	return word, nil
}

func (r *Reader) output() io.Reader {
	r.text.Reset(r.out)
	return &r.text
}

func translate(err error, offset int) error {
	if e, ok := errors.AsType[syntax.ParseError](err); ok {
		return &Error{Line: int(e.Pos.Line()) + offset, Text: unmask(e.Text)}
	}
	if e, ok := errors.AsType[syntax.LangError](err); ok {
		return &Error{Line: int(e.Pos.Line()) + offset, Text: e.Feature + ": not supported"}
	}
	return err
}
