package scenario

import (
	"errors"
	"strings"

	"jobproof/harness/internal/probe"
)

// Actions is what a probe is told to do, as words such as "modes=-echo exit=3".
type Actions []string

// UnmarshalText accepts the actions that probes know.
func (a *Actions) UnmarshalText(text []byte) error {
	if *a = strings.Fields(string(text)); len(*a) == 0 {
		return errors.New("there is no action to tell the probe")
	}
	return probe.Vet(*a)
}
