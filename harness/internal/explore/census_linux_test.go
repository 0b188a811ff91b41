//go:build mutants

package explore_test

import (
	"flag"
	"slices"
	"sync"
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/testshell"
)

var runs = flag.String("runs", "200", "how many runs TestCensus gives each fault")

// TestCensus measures what docs/explore.md reports: how many of the test
// shell's faults are found, and in how many steps.
func TestCensus(t *testing.T) {
	shells := testshell.Build(t)
	var (
		mu      sync.Mutex
		lengths []int
		missed  []string
	)
	t.Run("fault", func(t *testing.T) {
		for _, fault := range testshell.Faults() {
			t.Run(fault.Name, func(t *testing.T) {
				t.Parallel()
				found, _ := find(t, shells, fault.Name, "--runs", *runs)
				mu.Lock()
				defer mu.Unlock()
				if found == nil {
					missed = append(missed, fault.Name)
					return
				}
				lengths = append(lengths, len(found.Steps))
				t.Logf("%s: %s, %s, in %d steps", fault.Name, found.ID, found.Source, len(found.Steps))
			})
		}
	})
	slices.Sort(lengths)
	slices.Sort(missed)
	t.Logf("found %d of %d\nsteps: %v\nmissed: %v", len(lengths), len(lengths)+len(missed), lengths, missed)
	assert.Check(t, len(lengths) >= 25)
}
