// Package report renders results. Every format is a pure function of a result
// file, and shows whatever a shell printed as text.
package report

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"jobproof/harness/internal/result"
)

// Text prints results as they come: a row for each scenario with a column for
// each shell, then the failures and a summary.
type Text struct {
	Out       io.Writer
	Style     Style
	Shells    []string
	Scenarios int
	Repeat    int

	row      []result.Result // of the scenario in progress
	done     int
	failures []result.Result // the first of each scenario and shell
	counts   map[string]map[result.Status]int
	progress Progress
}

// Add takes the next result. Those of one scenario must come together.
func (t *Text) Add(r result.Result) {
	if t.counts == nil {
		t.start()
	}
	r = r.WithoutReplay() // text shows none, and failures are kept to the end
	if len(t.row) > 0 && t.row[0].Scenario != r.Scenario {
		t.flush()
	}
	if t.counts[r.Shell] == nil {
		t.counts[r.Shell] = map[result.Status]int{}
	}
	t.counts[r.Shell][r.Status]++
	if r.Unexpected() && !slices.ContainsFunc(t.row, func(other result.Result) bool { return other.Shell == r.Shell && other.Unexpected() }) {
		t.failures = append(t.failures, r)
	}
	t.row, t.done = append(t.row, r), t.done+1
	perRow := len(t.Shells) * max(t.Repeat, 1)
	if len(t.row) == perRow {
		t.flush()
	}
	t.progress.Show(t.done, perRow*t.Scenarios, fmt.Sprintf("%d failing", len(t.failures)))
}

func (t *Text) start() {
	t.counts, t.progress = map[string]map[result.Status]int{}, Progress{Out: t.Out, Style: t.Style}
	if len(t.Shells) > 1 {
		var header strings.Builder
		for _, shell := range t.Shells {
			header.WriteString(t.pad(Printable(shell), shell))
		}
		fmt.Fprintln(t.Out, t.Style.paint(bold, header.String()+"scenario"))
	}
}

func (t *Text) pad(cell, shell string) string {
	width := len("xfail")
	if t.Repeat > 1 {
		width += len(fmt.Sprintf(" %d/%d", t.Repeat, t.Repeat))
	}
	if len(t.Shells) > 1 {
		width = max(width, len(shell))
	}
	return fmt.Sprintf("%-*s  ", width, cell)
}

func (t *Text) flush() {
	var line strings.Builder
	var remarks []string
	for _, shell := range t.Shells {
		results := slices.DeleteFunc(slices.Clone(t.row), func(r result.Result) bool { return r.Shell != shell })
		if len(results) == 0 {
			line.WriteString(t.pad("-", shell))
			continue
		}
		worst := cell(results).worst()
		line.WriteString(t.Style.paint(colourOf(worst), t.pad(cell(results).verdict(), shell)))
		for _, remark := range append([]string{worst.Reason}, worst.Notes...) {
			if remark == "" || worst.Unexpected() {
				continue
			} else if len(t.Shells) > 1 {
				remark = shell + ": " + remark
			}
			remarks = append(remarks, Printable(remark))
		}
	}
	line.WriteString(Printable(t.row[0].Scenario))
	if len(remarks) > 0 {
		line.WriteString("  " + t.Style.paint(dim, strings.Join(remarks, "; ")))
	}
	t.progress.Clear()
	fmt.Fprintln(t.Out, line.String())
	t.row = nil
}

// Finish prints the failures and the summary.
func (t *Text) Finish(elapsed time.Duration) {
	if len(t.row) > 0 {
		t.flush()
	}
	t.progress.Clear()
	told := map[string]bool{}
	for _, r := range t.failures {
		if r.Status == result.Error && told[r.Reason] { // one cause often spoils every scenario
			continue
		}
		told[r.Reason] = true
		fmt.Fprintf(t.Out, "\n%s", Explain(r, t.Style))
	}
	fmt.Fprintln(t.Out)
	for _, shell := range t.Shells {
		fmt.Fprintf(t.Out, "%s: %s\n", Printable(shell), summary(t.counts[shell]))
	}
	noun := "results"
	if t.done == 1 {
		noun = "result"
	}
	fmt.Fprintf(t.Out, "%d %s in %v\n", t.done, noun, elapsed.Round(time.Millisecond))
}

func summary(counts map[result.Status]int) string {
	text := fmt.Sprintf("%d passed, %d failed", counts[result.Pass], counts[result.Fail])
	for _, other := range []struct {
		status result.Status
		words  string
	}{
		{result.Skip, "skipped"}, {result.XFail, "failed as known"}, {result.XPass, "passed against the profile"}, {result.Error, "not judged"},
	} {
		if n := counts[other.status]; n > 0 {
			text += fmt.Sprintf(", %d %s", n, other.words)
		}
	}
	return text
}
