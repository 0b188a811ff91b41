package grade

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
)

// Glob selects the scenarios that it matches, and all in the folders that it matches.
type Glob string

// UnmarshalText accepts the patterns of [path.Match], and forgives a file's
// extension or a folder's slash.
func (g *Glob) UnmarshalText(text []byte) error {
	*g = Glob(strings.TrimSuffix(strings.TrimSuffix(strings.TrimSpace(string(text)), "/"), ".yaml"))
	if _, err := path.Match(string(*g), ""); err != nil {
		return fmt.Errorf("%q is not a name or a pattern with *, ? and [...]", text)
	} else if *g == "" {
		return errors.New("a scenario's name is empty")
	}
	return nil
}

func (g Glob) matches(id string) bool {
	for ; id != "." && id != "/"; id = path.Dir(id) {
		if matched, _ := path.Match(string(g), id); matched || id == string(g) {
			return true
		}
	}
	return false
}

func anyMatches(globs []Glob, id string) bool {
	return slices.ContainsFunc(globs, func(g Glob) bool { return g.matches(id) })
}
