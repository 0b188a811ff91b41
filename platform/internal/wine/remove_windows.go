package wine

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// RemoveAll is os.RemoveAll, which deletes in a way that Wine does not have.
func RemoveAll(path string) error {
	var problems []error
	if info, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err == nil && info.IsDir() {
		entries, _ := os.ReadDir(path) // the removal below reports what is left
		for _, entry := range entries {
			problems = append(problems, RemoveAll(filepath.Join(path, entry.Name())))
		}
	}
	return errors.Join(append(problems, os.Remove(path))...)
}
