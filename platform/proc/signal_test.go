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

func FuzzParseSignal(f *testing.F) {
	f.Add("sigRtMin+3")
	f.Fuzz(func(t *testing.T, text string) {
		if sig, ok := ParseSignal(text); ok {
			again, ok := ParseSignal(sig.String())
			assert.Assert(t, ok && again == sig && sig >= 0 && sig <= MaxSignal, sig)
		}
	})
}
