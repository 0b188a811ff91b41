package arith

import (
	"fmt"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
)

type table map[string]string

func (t table) Value(name string) (string, error) { return t[name], nil }
func (t table) Assign(name, value string) error   { t[name] = value; return nil }

func TestErrorsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"1/0":                      "1/0: division by zero",
		"1 2":                      "wanted an operator, found `2'",
		"1 +":                      "wanted a number or a name, found the end",
		"(1":                       "wanted `)'",
		"09":                       "invalid number `09'",
		"loop":                     "nested too deeply",
		strings.Repeat("(", 1e6):   "nested too deeply",
		strings.Repeat("!", 1e6):   "nested too deeply",
		strings.Repeat("1**", 1e6): "nested too deeply",
	} {
		_, err := Eval(text, table{"loop": "loop"})
		assert.ErrorContains(t, err, want)
	}
}

// An expression that has a value keeps it in parentheses, and has no effect in
// an operand that is passed over.
func FuzzEval(f *testing.F) {
	f.Add("a += b++ ? 1<<2 : -0x1f % (3, 2#11)")
	f.Fuzz(func(t *testing.T, text string) {
		want, err := Eval(text, table{"a": "b+1"})
		if err != nil || strings.Trim(text, " \t\n") == "" || len(text) > maxDepth/2 {
			return
		}
		got, err := Eval(fmt.Sprintf("0 && (%s), (%[1]s)", text), table{"a": "b+1"})
		assert.NilError(t, err)
		assert.Equal(t, got, want)
	})
}
