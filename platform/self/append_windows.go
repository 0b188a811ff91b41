package self

import "jobproof/platform/internal/wine"

// AppendsAreAtomic reports whether processes can append to one file at once and lose
// nothing. Under Wine they cannot: two may write at the same end.
func AppendsAreAtomic() bool { return !wine.Detected() }
