package builtin

import (
	"fmt"
	"strconv"

	"jobproof/shell/internal/eval"
)

func exit(sh *eval.Shell, args []string) int {
	status, operands := sh.DefaultExitStatus(), withoutDashes(args[1:])
	if len(operands) > 1 {
		return sh.Abort(misuse(sh, "exit", errTooMany))
	}
	if len(operands) == 1 {
		n, err := strconv.Atoi(operands[0])
		if err != nil {
			return sh.Abort(misuse(sh, "exit", fmt.Errorf("%s: not a number", operands[0])))
		}
		status = n & 0xff
	}
	if !sh.MayExit() {
		return 1
	}
	return sh.Exit(status)
}

func exec(sh *eval.Shell, args []string) int { return sh.Exec(withoutDashes(args[1:])) }

// withoutDashes drops the -- that may come before operands.
func withoutDashes(operands []string) []string {
	if len(operands) > 0 && operands[0] == "--" {
		return operands[1:]
	}
	return operands
}
