package builtin

import (
	"errors"

	"jobproof/shell/internal/eval"
)

// spawn is reached only when the evaluator has not run the command itself.
func spawn(sh *eval.Shell, args []string) int {
	_, _, err := eval.ParseSpawn(args)
	if err == nil {
		err = errors.New("must be written out as the first word, or its arguments have been split already")
	}
	return misuse(sh, "spawn", err)
}
