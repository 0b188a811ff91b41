package probe

import (
	"testing"

	"gotest.tools/v3/assert"
)

// The shell can write to the log too, and a read may end anywhere in it.
func FuzzLog(f *testing.F) {
	f.Add([]byte("12 +\"a\"\nnoise\n12 :\"two\\nlines\"\n13 "), uint(10))
	f.Fuzz(func(t *testing.T, log []byte, cut uint) {
		log = append(log, "\n7 :\"last\"\n"...)
		cut %= uint(len(log))
		var whole, split logReader
		events := whole.decode(log)
		assert.Equal(t, events[len(events)-1], Event{7, Said, "last"})
		assert.DeepEqual(t, append(split.decode(log[:cut]), split.decode(log[cut:])...), events)
	})
}
