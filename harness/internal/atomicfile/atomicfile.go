// Package atomicfile writes files so that an interrupt or a full disk leaves
// either the old contents or the new.
package atomicfile

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path, and makes its folder if need be.
func Write(path string, data []byte) error {
	return Stream(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Stream is like Write for what render writes. If render fails, the file stays as it was.
func Stream(path string, render func(io.Writer) error) error {
	err := replace(path, render)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err // the temporary file's name would only confuse
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// InPlace reports whether path is something, such as a device or a pipe, that is written to and never replaced.
func InPlace(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular()
}

func replace(path string, render func(io.Writer) error) error {
	if InPlace(path) {
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return cmp.Or(fill(file, render), file.Close())
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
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
	if err := cmp.Or(fill(file, render), file.Sync(), file.Close(), os.Chmod(file.Name(), mode)); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

func fill(file *os.File, render func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 64<<10)
	if err := render(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}
