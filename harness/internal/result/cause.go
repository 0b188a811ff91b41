package result

// Cause is what some of one shell's failures have in common.
type Cause struct {
	// ID is the Cause of those results. The same mistake has the same ID in every shell.
	ID     string `json:"id"`
	Shell  string `json:"shell"`
	System string `json:"system,omitempty"`
	Title  string `json:"title"`
	// Advice is empty, or says as much, where the failures fit no known cause and only share their evidence.
	Advice   string   `json:"advice,omitempty"`
	Example  string   `json:"example"`          // the shortest scenario that shows it
	Failures int      `json:"failures"`         // scenarios, the example included
	Points   *float64 `json:"points,omitempty"` // what it costs, in a graded submission
}

// Holds reports whether the result failed for this cause.
func (c Cause) Holds(r Result) bool {
	return r.Cause == c.ID && r.Shell == c.Shell && r.System == c.System
}

// ExampleOf returns the failure that shows a cause, or nil if the file lacks it.
func (f *File) ExampleOf(c Cause) *Result {
	for i, r := range f.Results {
		if r.Scenario == c.Example && c.Holds(r) {
			return &f.Results[i]
		}
	}
	return nil
}
