// Command jobproof tests a shell's job control.
package main

import (
	"os"

	"jobproof/harness"
)

func main() { os.Exit(harness.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
