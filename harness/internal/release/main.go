// Command release does the parts of `make install` and `make dist` that would
// otherwise need more tools than Go. It runs from the top of the checkout.
//
//	release share PREFIX   write manuals, completions and docs under PREFIX/share
//	release pack DIR       turn each folder in DIR into an archive, with checksums
package main

import (
	"fmt"
	"os"
)

func main() {
	commands := map[string]func(dir string) error{"share": share, "pack": pack}
	if len(os.Args) != 3 || commands[os.Args[1]] == nil {
		fmt.Fprintln(os.Stderr, "usage: release share PREFIX | pack DIR")
		os.Exit(2)
	}
	if err := commands[os.Args[1]](os.Args[2]); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}
