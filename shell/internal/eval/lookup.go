package eval

import (
	"path/filepath"
	"slices"

	"jobproof/platform/attr"
	"jobproof/platform/proc"
)

// findProgram searches the path, as the assignments would have it.
func (sh *Shell) findProgram(name string, assigns []assignment) (string, error) {
	getenv := func(name string) string {
		for _, a := range slices.Backward(assigns) {
			if a.Name == name {
				return a.Value
			}
		}
		return sh.Var(name)
	}
	list := getenv("PATH")
	if list != sh.Var("PATH") || proc.HasDir(name) {
		return proc.LookPath(name, getenv)
	}
	if list != sh.HashedPath {
		clear(sh.Hashed)
		sh.HashedPath = list
	}
	if path, ok := sh.Hashed[name]; ok {
		// A program that has gone is looked for again.
		if _, err := proc.Executable(path, getenv); err == nil {
			return path, nil
		}
		delete(sh.Hashed, name)
	}
	path, err := proc.LookPath(name, getenv)
	if err == nil && filepath.IsAbs(path) {
		sh.Hashed[name] = path
	}
	return path, err
}

// FindProgram returns the program that a name stands for. With standard, it
// looks where the system's own utilities are, as command -p does.
func (sh *Shell) FindProgram(name string, standard bool) (string, error) {
	return sh.findProgram(name, standardPath(standard))
}

func standardPath(wanted bool) []assignment {
	if !wanted {
		return nil
	}
	return []assignment{{"PATH", attr.StandardPath()}}
}

// Builtins returns the table of builtins, which the caller does not change.
func (sh *Shell) Builtins() map[string]Builtin { return sh.builtins }
