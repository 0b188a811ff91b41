package proc

import (
	"slices"
	"testing"

	"gotest.tools/v3/assert"
)

// Anyone can start refsh --subshell on any file.
func FuzzOrigin(f *testing.F) {
	f.Add(origin{Signals(SIGINT, MaxSignal), []int{0, 2, MaxDescriptor}}.encode([]byte("state")))
	f.Fuzz(func(t *testing.T, data []byte) {
		first, state, err := decodeOrigin(data)
		if err != nil {
			return
		}
		assert.Assert(t, !slices.ContainsFunc(first.open, func(fd int) bool { return fd < 0 || fd > MaxDescriptor }))
		second, again, err := decodeOrigin(first.encode(state))
		assert.NilError(t, err)
		assert.Equal(t, second.ignored, first.ignored)
		assert.DeepEqual(t, second.open, first.open)
		assert.Equal(t, string(again), string(state))
	})
}
