package proc

import (
	"errors"
	"io/fs"
	"path/filepath"
)

// ErrNotFound is LookPath's error for a name that is nowhere on the path.
var ErrNotFound = errors.New("command not found")

// LookPath finds the program that a command name stands for. It takes PATH,
// and what else the system needs, from getenv. If there is only a file that
// cannot be executed, the error says why.
func LookPath(name string, getenv func(string) string) (string, error) {
	if HasDir(name) {
		return Executable(name, getenv)
	}
	failure := ErrNotFound
	if name == "" {
		return "", failure
	}
	dirs := filepath.SplitList(getenv("PATH"))
	if len(dirs) == 0 {
		dirs = []string{""}
	}
	for _, dir := range dirs {
		if dir == "" {
			dir = "."
		}
		path, err := Executable(dir+string(filepath.Separator)+name, getenv)
		if err == nil {
			return path, nil
		}
		if errors.Is(err, fs.ErrPermission) && path != "" {
			failure = err
		}
	}
	return "", failure
}
