package result

import (
	"fmt"
	"strings"
	"text/tabwriter"
)

// Table draws a frame's processes as ps would. Goldens leave out the pids.
func (f Frame) Table(withPIDs bool) []string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	row := func(name, pid, rest string) {
		if withPIDs {
			name += "\t" + pid
		}
		fmt.Fprintf(w, "%s\t%s\n", name, rest)
	}
	row("PROCESS", "PID", "PARENT\tGROUP\tSTATE\tTERMINAL")
	for _, p := range f.Processes {
		owner := "-"
		if p.Foreground {
			owner = "owner"
		}
		row(p.Name, fmt.Sprint(p.PID), strings.Join([]string{p.Parent, p.Group, p.State, owner}, "\t"))
	}
	w.Flush()
	return strings.Split(strings.TrimSuffix(text.String(), "\n"), "\n")
}
