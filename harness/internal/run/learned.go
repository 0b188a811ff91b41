package run

import (
	"slices"

	"jobproof/harness/internal/scenario"
)

// unexcused returns the Target to play a scenario on: t, or where learning has
// taken away a feature that the scenario is about, one that still claims it.
func (t *Target) unexcused(s *scenario.Scenario) *Target {
	if t.AsWritten == nil {
		return t
	}
	needs := s.Needs()
	for _, step := range s.All() {
		needs = append(needs, step.When...)
	}
	lost := slices.DeleteFunc(needs,
		func(feature string) bool { return t.Profile.Has(feature) || !t.AsWritten.Profile.Has(feature) })
	if len(lost) == 0 {
		return t
	}
	claiming := t.Claiming(lost)
	claiming.Flags = t.AsWritten.Flags
	return claiming
}
