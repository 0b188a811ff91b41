package builtin

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"jobproof/shell/internal/eval"
	"jobproof/shell/internal/format"
)

func notFound(name string) error { return fmt.Errorf("%s: not found", name) }

func alias(sh *eval.Shell, args []string) (status int) {
	operands := withoutDashes(args[1:])
	if len(operands) == 0 {
		operands = slices.Sorted(maps.Keys(sh.Aliases))
	}
	var text strings.Builder
	for _, operand := range operands {
		name, value, defines := strings.Cut(operand, "=")
		old, exists := sh.Aliases[name]
		switch {
		case defines && (name == "" || strings.ContainsAny(name, " \t\n;&|()<>'\"\\$`/")):
			status = fail(sh, "alias", fmt.Errorf("%s: not a valid name", name))
		case defines:
			sh.Aliases[name] = value
		case exists:
			text.WriteString(name + "=" + format.Quote(old) + "\n")
		default:
			status = fail(sh, "alias", notFound(name))
		}
	}
	return max(status, output(sh, "alias", text.String()))
}

func unalias(sh *eval.Shell, args []string) (status int) {
	given, names, err := parseFlags(args, "a")
	switch {
	case err != nil:
		return misuse(sh, "unalias", err)
	case given.has('a'):
		clear(sh.Aliases)
		return 0
	}
	for _, name := range names {
		if _, exists := sh.Aliases[name]; !exists {
			status = fail(sh, "unalias", notFound(name))
		}
		delete(sh.Aliases, name)
	}
	return status
}
