// Package harness tests a shell's job control.
package harness

import (
	"io"

	"jobproof/harness/internal/cli"
)

// Main runs the jobproof command with these arguments, given without the
// program's name, and returns its exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	return cli.Main(args, stdin, stdout, stderr)
}
