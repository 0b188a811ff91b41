// Package harness tests a shell's job control from Go.
//
// [Run] plays scenarios as subtests, and [Start] drives a shell directly. Both
// put the probes (nap, say, reader and the others in docs/scenarios.md) on the
// shell's PATH. The calling program serves as the probes and as the harness's
// helper processes, which this package arranges while it is initialised: a test
// needs no TestMain and no installed jobproof.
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
