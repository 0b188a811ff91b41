package builtin

import (
	"jobproof/shell/internal/cond"
	"jobproof/shell/internal/eval"
)

func test(sh *eval.Shell, args []string) int {
	name, operands := args[0], args[1:]
	if name == "[" {
		if args[len(args)-1] != "]" {
			sh.Errorf("[: missing `]'")
			return 2
		}
		operands = operands[:len(operands)-1]
	}
	switch result, err := cond.Eval(operands, sh); {
	case err != nil:
		sh.Errorf("%s: %v", name, err)
		return 2
	case result:
		return 0
	}
	return 1
}

func succeed(*eval.Shell, []string) int { return 0 }
func refuse(*eval.Shell, []string) int  { return 1 }
