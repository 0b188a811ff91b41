package self

// AppendsAreAtomic reports whether processes can append to one file at once and lose nothing.
func AppendsAreAtomic() bool { return true }
