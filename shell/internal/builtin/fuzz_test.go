package builtin

import (
	"io/fs"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
)

func FuzzModeClause(f *testing.F) {
	f.Add(uint16(0o755), "go-w+X=u")
	f.Fuzz(func(t *testing.T, bits uint16, clause string) {
		before := fs.FileMode(bits) & fs.ModePerm
		after, _ := applyClause(before, clause)
		assert.Equal(t, after&^fs.ModePerm, fs.FileMode(0))
		if strings.HasPrefix(clause, "u+") {
			assert.Equal(t, after&0o077, before&0o077)
		}
	})
}

// A script may leave any offset behind, by changing its parameters in mid-scan.
func FuzzOptionScanner(f *testing.F) {
	f.Add(":ab:", "-ab x -c -- y", uint8(0))
	f.Fuzz(func(t *testing.T, spec, line string, offset uint8) {
		s := optionScanner{args: strings.Split(line, " "), offset: int(offset)}
		for calls := 0; ; calls++ {
			letter, _, err := s.next(spec)
			assert.Assert(t, calls <= len(line) && s.index <= len(s.args))
			if letter == 0 {
				return
			}
			assert.Assert(t, err != nil || strings.IndexByte(spec, letter) >= 0)
		}
	})
}
