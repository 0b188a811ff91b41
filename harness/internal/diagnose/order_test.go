package diagnose

import (
	"slices"
	"testing"

	"gotest.tools/v3/assert"
)

func TestOrder(t *testing.T) {
	cause := func(id string, place standing, failures int) *group {
		return &group{id: id, standing: place, shown: make([]*story, failures)}
	}
	var got []string
	for _, g := range inOrder([]*group{
		cause("no wait builtin", extra, 90), cause("no fg", essential, 1), cause("basic", mistake, 20),
		cause("corner", mistake, 2), cause("wide", mistake, 40), cause("late", mistake, 3),
		cause("odd", stray, 1), cause("unknown", pattern, 20),
	}) {
		got = append(got, g.id)
	}
	want := []string{"no fg", "basic", "wide", "corner", "late", "unknown", "no wait builtin", "odd"}
	assert.Check(t, slices.Equal(got, want), got)
}
