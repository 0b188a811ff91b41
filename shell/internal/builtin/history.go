package builtin

import (
	"fmt"
	"math"
	"strings"

	"jobproof/shell/internal/eval"
)

func history(sh *eval.Shell, args []string) int {
	given, operands, err := parseFlags(args, "c")
	if err != nil {
		return misuse(sh, "history", err)
	}
	wanted, err := count(append([]string{"history"}, operands...), math.MaxInt, 0)
	switch {
	case err != nil:
		return misuse(sh, "history", err)
	case sh.History == nil:
		return 0
	case given.has('c'):
		sh.History.Clear()
		return 0
	}
	var text strings.Builder
	entries, first := sh.History.Entries(), sh.History.First()
	for i := max(len(entries)-wanted, 0); i < len(entries); i++ {
		fmt.Fprintf(&text, "%5d  %s\n", first+i, entries[i])
	}
	return output(sh, "history", text.String())
}
