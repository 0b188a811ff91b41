package run

import (
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/scenario"
)

// Obstacle says why a scenario would be skipped under a profile, or "".
func Obstacle(p *profile.Profile, s *scenario.Scenario) string { return obstacle(p, s) }
