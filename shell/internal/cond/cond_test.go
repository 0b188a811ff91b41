package cond

import (
	"strings"
	"testing"

	"gotest.tools/v3/assert"
)

type noDescriptors struct{}

func (noDescriptors) IsTerminal(int) bool           { return false }
func (noDescriptors) SystemPath(path string) string { return path }

func eval(text string) (bool, error) { return Eval(strings.Fields(text), noDescriptors{}) }

func TestErrorsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"a b":                     "a: unary operator expected",
		"a -eq 1":                 "a: integer expression expected",
		"a b c":                   "b: unexpected argument",
		"a = a -a":                "argument expected",
		"( a = a -a b":            "`)' expected",
		strings.Repeat("( ", 1e5): "nested too deeply",
	} {
		_, err := eval(text)
		assert.ErrorContains(t, err, want)
	}
}

func FuzzEval(f *testing.F) {
	f.Add("( ! a = b -o -z c ) -a 1 -lt 2")
	f.Add("a = !")
	f.Fuzz(func(t *testing.T, text string) {
		result, err := eval(text)
		if n := len(strings.Fields(text)); err == nil && n == 3 {
			negated, err := eval("! " + text)
			assert.NilError(t, err)
			assert.Equal(t, negated, !result)
		}
	})
}
