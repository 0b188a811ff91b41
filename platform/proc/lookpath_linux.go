package proc

import (
	"strings"

	"golang.org/x/sys/unix"
)

// HasDir reports whether a command name is a path, not to be searched for.
func HasDir(name string) bool { return strings.Contains(name, "/") }

// Executable returns the program at path. If the file is there but may not be
// executed, it returns the path and an error.
func Executable(path string, _ func(string) string) (string, error) {
	var st unix.Stat_t
	if err := unix.Stat(path, &st); err != nil {
		return "", err
	}
	if st.Mode&unix.S_IFMT == unix.S_IFDIR {
		return "", unix.EISDIR
	}
	if st.Mode&0o111 == 0o111 {
		return path, nil
	}
	return path, unix.Faccessat(unix.AT_FDCWD, path, unix.X_OK, unix.AT_EACCESS)
}
