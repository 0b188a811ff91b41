package testshell_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	"gotest.tools/v3/golden"

	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/testshell"
)

// table is the end of docs/proof.md, which names the scenario for each fault.
type table struct{ file, before, rows string }

const tableHeading = "\n## Faults and the scenarios that catch them\n"

func readTable(t *testing.T) table {
	t.Helper()
	file, err := filepath.Abs("../../../docs/proof.md")
	assert.NilError(t, err)
	page, err := os.ReadFile(file)
	assert.NilError(t, err)
	before, rows, found := strings.Cut(string(page), tableHeading)
	assert.Assert(t, found, "%s must have the heading %q", file, tableHeading)
	return table{file, before, rows}
}

// catchers returns the scenario for each fault.
func (tb table) catchers(t *testing.T, suite []*scenario.Scenario) map[string]*scenario.Scenario {
	t.Helper()
	catchers := map[string]*scenario.Scenario{}
	for _, fault := range testshell.Faults() {
		row := regexp.MustCompile("(?m)^\\| `" + fault.Name + "` .*?\\| `([^`]+)`").FindStringSubmatch(tb.rows)
		assert.Assert(t, row != nil, "%s needs a row such as | `%s` | | `TOPIC/SCENARIO` |", tb.file, fault.Name)
		i := slices.IndexFunc(suite, func(s *scenario.Scenario) bool { return s.ID == row[1] })
		assert.Assert(t, i >= 0, "%s names %s for %s, but the suite has no such scenario", tb.file, row[1], fault.Name)
		catchers[fault.Name] = suite[i]
	}
	return catchers
}

// TestTable keeps the table's words in step with the faults and the titles.
func TestTable(t *testing.T) {
	tb := readTable(t)
	catchers := tb.catchers(t, loadSuite(t))
	escape := strings.NewReplacer("|", `\|`, "<", `\<`, "*", `\*`).Replace
	var page strings.Builder
	page.WriteString(tb.before + tableHeading)
	kind := ""
	for _, fault := range testshell.Faults() {
		if fault.Kind != kind {
			kind = fault.Kind
			fmt.Fprintf(&page, "\n### %s\n\n| Fault | Mistake | Scenario |\n|---|---|---|\n", strings.ToUpper(kind[:1])+kind[1:])
		}
		s := catchers[fault.Name]
		fmt.Fprintf(&page, "| `%s` | %s | `%s`: %s |\n", fault.Name, escape(fault.Mistake), s.ID, escape(s.Title))
	}
	golden.Assert(t, page.String(), tb.file)
}
