package parse

import (
	"errors"
	"io"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	"mvdan.cc/sh/v3/syntax"
)

// The scanner exists for these. Should the parser come to take one, the
// scanner's part in it can go.
func TestScannerMakesUpForTheParser(t *testing.T) {
	for _, text := range []string{
		"echo caf\xe9",
		"echo $((1 $op 2))",
		`echo "${x-it's}"`,
		"echo ${###}",
		"false && echo ${a b}",
		"cat <<$x\n$x\n",
		"((a); b)",
		"export a-b=c",
		"let() { :; }",
		"a[ b",
		"a &\\\n& b",
		">f if",
	} {
		_, err := syntax.NewParser(syntax.Variant(syntax.LangBash)).Parse(strings.NewReader(text), "")
		assert.Check(t, err != nil, "the parser alone takes %q", text)
		_, err = NewReader(Lines(text), 1, nil).Next()
		assert.Check(t, err, text)
	}
}

func TestNoLineIsReadAhead(t *testing.T) {
	for _, command := range []string{
		"a\n", "\n", "# c\n", "a &\n", "a \\\nb\n", "a &&\n\nb\n", "a 'b\nc'\n", "a `b\n`\n", "f()\n{\na\n}\n",
		"a <<E <<F\nE\nb\nF\n", "case a in\n(a) b;;\nesac\n", "for i\nin a\ndo b\ndone\n", "a $(case a in\na) b\nesac)\n",
	} {
		lines, read := Lines(command+"next\n"), ""
		_, err := NewReader(func(continues bool) (string, error) {
			assert.Equal(t, continues, read != "")
			line, err := lines(continues)
			read += line
			return line, err
		}, 1, nil).Next()
		assert.NilError(t, err)
		assert.Equal(t, read, command)
	}
}

func TestErrorCostsOneLine(t *testing.T) {
	r := NewReader(Lines("if a; then fi; while\nb\n"), 7, nil)
	r.Eager = true
	_, err := r.Next()
	syntaxErr, _ := errors.AsType[*Error](err)
	assert.Equal(t, syntaxErr.Line, 7)
	cmd, err := r.Next()
	assert.NilError(t, err)
	assert.Equal(t, cmd.Offset+int(cmd.Stmts[0].Pos().Line()), 8)
}

// Any input ends in commands or errors, and any bytes survive single quotes.
func FuzzReader(f *testing.F) {
	f.Add("a <<-E `b \\`c\\``\n\t$((1+${x#'\xff'}))\nE\n", "b; {")
	f.Add("case a in (a) a \"$(a)\";; esac\r\n", "echo ")
	f.Fuzz(func(t *testing.T, text, alias string) {
		r := NewReader(Lines(text), 1, func(name string) (string, bool) { return alias, name == "a" })
		for cmd, err := r.Next(); !errors.Is(err, io.EOF); cmd, err = r.Next() {
			for _, stmt := range cmd.Stmts {
				assert.NilError(t, syntax.NewPrinter().Print(io.Discard, stmt))
			}
		}
		_, _ = Document(text)

		text = strings.NewReplacer("'", "", "\x00", "").Replace(text)
		cmd, err := NewReader(Lines("'"+text+"'"), 1, nil).Next()
		assert.NilError(t, err)
		assert.Equal(t, cmd.Stmts[0].Cmd.(*syntax.CallExpr).Args[0].Parts[0].(*syntax.SglQuoted).Value, text)
	})
}
