// Command matrix writes docs/shells.md, the table of shells against topics,
// from the result file of a run on those shells.
//
//	matrix RESULTS.json PAGE.md
package main

import (
	"fmt"
	"os"

	"jobproof/harness/internal/atomicfile"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/report"
)

func main() {
	if len(os.Args) != 3 {
		fmt.Fprintln(os.Stderr, "usage: matrix RESULTS.json PAGE.md")
		os.Exit(2)
	}
	if err := generate(os.Args[1], os.Args[2]); err != nil {
		fmt.Fprintln(os.Stderr, "matrix:", err)
		os.Exit(1)
	}
}

func generate(from, to string) error {
	file, err := report.Read(from)
	if err != nil {
		return err
	}
	columns, err := tally(file, profile.Load)
	if err != nil {
		return fmt.Errorf("%s: %w", from, err)
	}
	return atomicfile.Write(to, []byte(page(columns)))
}
