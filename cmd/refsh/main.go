// The runtime would otherwise keep control-group files open, and wake to read them.
//go:debug containermaxprocs=0
//go:debug updatemaxprocs=0

// Refsh is a POSIX shell with job control.
package main

import (
	"os"

	"jobproof/shell"
)

func main() { os.Exit(shell.Main(os.Args)) }
