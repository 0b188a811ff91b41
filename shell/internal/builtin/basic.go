package builtin

import (
	"os"
	"strings"

	"jobproof/shell/internal/eval"
)

func cd(sh *eval.Shell, args []string) int {
	if err := os.Chdir(args[len(args)-1]); err != nil {
		return fail(sh, "cd", err)
	}
	return 0
}

func echo(sh *eval.Shell, args []string) int {
	return output(sh, "echo", strings.Join(args[1:], " ")+"\n")
}

func read(sh *eval.Shell, args []string) int {
	var line []byte
	for b := make([]byte, 1); ; line = append(line, b[0]) {
		if _, err := sh.Read(sh.Files.Get(0), b); err != nil {
			return 1
		}
		if b[0] == '\n' {
			sh.SetVar(args[len(args)-1], string(line), false)
			return 0
		}
	}
}

func set(sh *eval.Shell, args []string) int {
	if len(args) < 2 || !sh.Options.Set(strings.TrimLeft(args[len(args)-1], "+-"), args[1][0] == '-') {
		return 2
	}
	sh.ApplyOptions()
	return 0
}
