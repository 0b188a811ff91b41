package builtin

import (
	"jobproof/platform/attr"
	"jobproof/shell/internal/eval"
	"jobproof/shell/internal/format"
)

func times(sh *eval.Shell, _ []string) int {
	line := func(u attr.Usage) string { return format.Duration(u.User) + " " + format.Duration(u.System) + "\n" }
	self, children := attr.Times()
	return output(sh, "times", line(self)+line(children))
}
