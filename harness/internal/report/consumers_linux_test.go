package report

import (
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"
	"gotest.tools/v3/icmd"

	"jobproof/harness/internal/result"
)

func TestProveReadsTAP(t *testing.T) {
	t.Parallel()
	need(t, "perl", "prove", "--version")
	prove := func(file *result.File) *icmd.Result {
		return icmd.RunCommand("prove", "--exec", "cat", saved(t, "run.tap", render(t, TAP, Report{File: file})))
	}
	all := prove(sample())
	all.Assert(t, icmd.Expected{ExitCode: 1, Out: "Tests: 8 Failed: 3)\n  Failed tests:  5-6, 8\n  TODO passed:   3\nFiles=1"})
	assert.Check(t, is.Contains(all.Stdout(), "less 1 skipped"))
	prove(&result.File{Results: sample().Results[:4]}).Assert(t, icmd.Expected{Out: "Result: PASS"})
}

func TestJUnitParserReadsJUnit(t *testing.T) {
	t.Parallel()
	const python = "/usr/bin/python3"
	need(t, "python3-junitparser", python, "-c", "import junitparser")
	const script = `
import sys, junitparser
xml = junitparser.JUnitXml.fromfile(sys.argv[1])
totals = lambda: [(s.tests, s.failures, s.errors, s.skipped) for s in xml] + [xml.tests, xml.failures, xml.errors]
claimed = totals()
xml.update_statistics()
assert claimed == totals()
print(claimed)
for suite in xml:
    for case in suite:
        print(case.name, [type(r).__name__ for r in case.result], *[r.message for r in case.result])
`
	read := icmd.RunCommand(python, "-c", script, saved(t, "junit.xml", render(t, JUnit, Report{File: sample()})))
	read.Assert(t, icmd.Expected{Out: "[(6, 1, 1, 2), (2, 1, 0, 0), 8, 2, 1]"})
	for _, line := range []string{
		"jobs/list []", "jobs/known ['Skipped'] known deviation: a known bug", "jobs/broken ['Error'] no pty",
		"suspend/pipeline ['Failure'] step 2: b must be stopped, but is running", "['Failure'] step 0: " + Printable(hostile),
	} {
		assert.Check(t, is.Contains(read.Stdout(), line+"\n"))
	}
}

func TestCmarkReadsMarkdown(t *testing.T) {
	t.Parallel()
	need(t, "cmark-gfm", "cmark-gfm", "--version")
	page := saved(t, "summary.md", render(t, Markdown, Report{File: sample(), Baseline: &result.File{}}))
	rendered := icmd.RunCommand("cmark-gfm", "--unsafe", "-e", "table", "-e", "strikethrough", page).Assert(t, icmd.Success).Stdout()
	for tag, want := range map[string]int{"<img": 0, "<a ": 0, "<em>": 0, "</script": 0, "<table>": 2, "<details>": 3, "<pre>": 3, "<li>": 2, "<td>": 2*7 + 5*3} {
		assert.Check(t, is.Equal(strings.Count(rendered, tag), want), tag)
	}
	assert.Check(t, is.Contains(html.UnescapeString(rendered), "<td>"+Printable(hostile)+"</td>"))
}

func TestAsciinemaPlaysCasts(t *testing.T) {
	t.Parallel()
	need(t, "asciinema", "asciinema", "--version")
	var casts []string
	assert.NilError(t, Casts(Report{File: sample()}, func(path string, data []byte) error {
		assert.Check(t, filepath.IsLocal(path), path)
		casts = append(casts, saved(t, "one.cast", string(data)))
		return nil
	}))
	assert.Equal(t, len(casts), 2)
	// asciinema wants a terminal, which script gives it.
	play := exec.Command("script", "-qec", fmt.Sprintf("asciinema cat '%s' && asciinema cat '%s'", casts[0], casts[1]), "/dev/null")
	play.Env = append(play.Environ(), "ASCIINEMA_CONFIG_HOME="+t.TempDir(), "LC_ALL=C.UTF-8", "SHELL=/bin/sh")
	played, err := play.CombinedOutput()
	assert.NilError(t, err, "%s", played)
	assert.Check(t, is.Contains(string(played), "$ λ\x1b[m\r"))
}

// need skips a test unless a command succeeds. In CI, all must be installed.
func need(t *testing.T, debianPackage string, command ...string) {
	t.Helper()
	if err := exec.Command(command[0], command[1:]...).Run(); err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("install %s: %v", debianPackage, err)
	} else if err != nil {
		t.Skipf("needs %s: %v", debianPackage, err)
	}
}
