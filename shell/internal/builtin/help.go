package builtin

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"jobproof/shell/internal/eval"
)

func help(sh *eval.Shell, args []string) (status int) {
	var text strings.Builder
	builtins, names := sh.Builtins(), withoutDashes(args[1:])
	for _, name := range names {
		if builtin, ok := builtins[name]; ok {
			fmt.Fprintf(&text, "%s\n    %s\n", builtin.Usage, builtin.Summary)
		} else {
			status = fail(sh, "help", fmt.Errorf("%s: no such builtin", name))
		}
	}
	if len(names) == 0 {
		for _, name := range slices.Sorted(maps.Keys(builtins)) {
			fmt.Fprintf(&text, "%-10s%s\n", name, builtins[name].Summary)
		}
		text.WriteString("\nhelp NAME shows how to call a builtin.\n")
	}
	return max(status, output(sh, "help", text.String()))
}
