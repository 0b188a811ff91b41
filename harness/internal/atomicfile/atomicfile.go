// Package atomicfile writes files so that an interrupt or a full disk leaves
// either the old contents or the new.
package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path, and makes its folder if need be.
func Write(path string, data []byte) error {
	err := write(path, data)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err // the temporary file's name would only confuse
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func write(path string, data []byte) error {
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		if !info.Mode().IsRegular() { // a device or a pipe must not be replaced
			return os.WriteFile(path, data, mode)
		}
		mode = info.Mode().Perm()
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".jobproof-*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = file.Write(data)
	for _, next := range []error{err, file.Sync(), file.Close(), os.Chmod(file.Name(), mode)} {
		if next != nil {
			return next
		}
	}
	return os.Rename(file.Name(), path)
}
