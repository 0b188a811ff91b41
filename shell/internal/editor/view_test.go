package editor

import (
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	"pgregory.net/rapid"
)

// smallRig has four rows of four columns.
func smallRig(history ...string) *rig {
	r := newRig(4, history...)
	r.height = 4
	r.term.Resize(r.width, r.height)
	return r
}

func TestLineTallerThanTheWindow(t *testing.T) {
	const tall = "aabbbbccccddddeeeeff"
	for _, c := range []struct{ name, keys, want string }{
		{"typed", tall, "cccc\ndddd\neeee\nff|"},
		{"to the start", tall + "\x01", "$ |aa\nbbbb\ncccc"},
		{"insertion at the start", tall + "\x01x", "$ x|a\nabbb\nbccc"},
		{"and back to the end", tall + "\x01x\x05", "bccc\ncddd\ndeee\neff|"},
		{"accepted from the start", tall + "\x01\r", "dddd\neeee\nff\n|"},
		{"cut", tall + "\x15", "$ |"},
		{"replaced by a short one", tall + "\x10", "$ o|"},
	} {
		t.Run(c.name, func(t *testing.T) {
			assert.Equal(t, smallRig("o").typed(c.keys).screen("$ "), c.want)
		})
	}
	r := smallRig().typed(tall + "\x15x").send(Event{Kind: Notice, Text: "done\n"})
	assert.Equal(t, r.screen("$ "), "done\n$ x|")
}

// Whatever the keys, the window holds whole rows of the line, the cursor among them.
func TestWindowShowsThePartAroundTheCursor(t *testing.T) {
	keys := []string{"0", "123456789", "\x01", "\x05", "\x02\x02\x02", "\x06", "\x7f", "\x0b", "\x15", "\x19", "\x10", "\x0e"}
	rapid.Check(t, func(t *rapid.T) {
		typed := strings.Join(rapid.SliceOf(rapid.SampledFrom(keys)).Draw(t, "keys"), "")
		const old = "abcdefghijklmnopqrstuvwxyz"
		marked, err := smallRig(old).typed(typed + "|\r").read(">")
		assert.NilError(t, err)
		screen := smallRig(old).typed(typed).screen(">")
		at := strings.Index(">"+marked, strings.ReplaceAll(screen, "\n", ""))
		assert.Assert(t, at >= 0 && at%4 == 0, "the line is %q, and the screen\n%s", marked, screen)
	})
}
