package eval

import (
	"strings"
	"testing"

	"jobproof/shell/internal/parse"

	"gotest.tools/v3/assert"
)

// Options that have been read can be read again to no further effect.
func FuzzOptions(f *testing.F) {
	f.Add("-ex +o pipefail -co errexit -- a")
	f.Fuzz(func(t *testing.T, line string) {
		var options Options
		args := strings.Split(line, " ")
		given, err := options.Parse(args, "c")
		if err != nil {
			return
		}
		assert.Assert(t, strings.HasSuffix(line, strings.Join(given.Operands, " ")))
		again := options
		_, err = again.Parse(args, "c")
		assert.NilError(t, err)
		assert.Equal(t, again, options)
	})
}

// Every command that parses has a text for the job table, and is not changed by it.
func FuzzJobText(f *testing.F) {
	f.Add("{ a 3<<E 'b\nc' |& d $(e <<-F\nF\n)\nbody\nE\n} &\n")
	f.Fuzz(func(t *testing.T, source string) {
		cmd, _ := parse.NewReader(parse.Lines(source), 1, nil).Next()
		var sh Shell
		for _, stmt := range cmd.Stmts {
			before := sh.print(stmt)
			for _, s := range stages(stmt) {
				sh.text(s)
			}
			assert.Equal(t, sh.print(stmt), before)
		}
	})
}
