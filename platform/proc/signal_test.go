package proc

import (
	"testing"

	"gotest.tools/v3/assert"
)

func TestEverySignalParsesFromItsName(t *testing.T) {
	for want := SIGHUP; want <= MaxSignal; want++ {
		got, ok := ParseSignal(want.String())
		assert.Assert(t, ok, want)
		assert.Equal(t, got, want)
	}
	got, _ := ParseSignal("sigtstp")
	assert.Equal(t, got, SIGTSTP)
	for _, text := range []string{"", "SIG", "65", "-1", "NOPE"} {
		_, ok := ParseSignal(text)
		assert.Assert(t, !ok, text)
	}
}
