package format

import (
	"strings"
	"testing"

	"gotest.tools/v3/assert"
)

func inUTF8() bool { return true }

func TestProblemsNameTheCause(t *testing.T) {
	for _, c := range []struct{ format, arg, out, problem string }{
		{"%d.", "12x", "12.", "12x: invalid number"},
		{"%d", "9223372036854775808", "9223372036854775807", "out of range"},
		{"a%5y.", "", "a", "%5y: invalid conversion"},
		{"a%", "", "a", "missing conversion character"},
		{"%99999999999999999999s", "", "", "too wide"},
	} {
		out, problems := Printf(c.format, []string{c.arg}, inUTF8)
		assert.Equal(t, string(out), c.out)
		assert.Equal(t, len(problems), 1)
		assert.ErrorContains(t, problems[0], c.problem)
	}
}

// POSIX.1-2024 has these; dash and bash do not yet, so no language case can.
func TestNumberedArguments(t *testing.T) {
	out, problems := Printf("%2$s-%1$s ", []string{"a", "b", "c", "d"}, inUTF8)
	assert.Equal(t, string(out), "b-a d-c ")
	assert.Equal(t, len(problems), 0)
}

func FuzzPrintf(f *testing.F) {
	f.Add(`%-5.2s\101%#x%*d%2$b%g`, `a\0101\c`)
	f.Fuzz(func(t *testing.T, format, arg string) {
		Printf(format, []string{arg, arg}, inUTF8)
		DollarQuote.Unescape(nil, format)
		out, problems := Printf(strings.NewReplacer(`\`, `\\`, "%", "%%").Replace(format)+"%s", []string{arg}, inUTF8)
		assert.Equal(t, string(out), format+arg)
		assert.Equal(t, len(problems), 0)
	})
}
