package builtin

import (
	"errors"
	"fmt"

	"jobproof/shell/internal/eval"
)

// shopt takes bash's spelling of set -o checkjobs.
func shopt(sh *eval.Shell, args []string) int {
	given, names, err := parseFlags(args, "su")
	if err == nil && given.has('s') && given.has('u') {
		err = errors.New("-s and -u exclude each other")
	}
	if err != nil {
		return misuse(sh, "shopt", err)
	}
	for _, name := range names {
		if name != "checkjobs" {
			return fail(sh, "shopt", fmt.Errorf("%s: unknown option", name))
		}
	}
	switch {
	case given != "" && len(names) > 0:
		sh.Options.CheckJobs = given.has('s')
		return 0
	case sh.Options.CheckJobs:
		return output(sh, "shopt", "checkjobs\ton\n")
	}
	// Asked about an option by name, the status tells too.
	return max(output(sh, "shopt", "checkjobs\toff\n"), min(len(names), 1))
}
