package shell_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
)

// A languageCase is a script and what it must do. In testdata/language, the
// first character of a line says what the line holds:
//
//	$  the script's first line, and > each further one
//	|  a line of its output
//	"  output as a Go string, where it is not lines of plain text
//	?  its status, if not 0
//	@  the one peer that agrees, where dash and bash --posix differ
//	#  a comment
//
// The script runs in an empty folder, where $SH starts the same shell again.
type languageCase struct {
	place, script, peer string
	stdout              string
	status              int
}

func loadCases(t *testing.T) (cases []*languageCase) {
	paths, err := filepath.Glob("testdata/language/*.txt")
	assert.NilError(t, err)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		assert.NilError(t, err)
		var c *languageCase
		for i, line := range strings.Split(string(data), "\n") {
			if line == "" || line[0] == '#' {
				continue
			}
			place, text := fmt.Sprintf("%s:%d", filepath.Base(path), i+1), strings.TrimPrefix(line[1:], " ")
			switch line[0] {
			case '$':
				c = &languageCase{place: place, script: text + "\n"}
				cases = append(cases, c)
			case '>':
				c.script += text + "\n"
			case '|':
				c.stdout += text + "\n"
			case '"':
				text, err = strconv.Unquote(line)
				c.stdout += text
			case '?':
				c.status, err = strconv.Atoi(text)
			case '@':
				c.peer = text
			default:
				t.Fatalf("%s: unknown kind of line", place)
			}
			assert.NilError(t, err, place)
		}
	}
	assert.Assert(t, len(cases) >= 300)
	return cases
}

// runScript runs a script from a file, in a folder and environment of its own.
func runScript(t *testing.T, shell, script string) outcome {
	dir := t.TempDir()
	work := filepath.Join(dir, "work")
	assert.NilError(t, os.Mkdir(work, 0o755))
	assert.NilError(t, os.WriteFile(filepath.Join(dir, "case.sh"), []byte(script), 0o600))
	// An interactive shell must not find the test's terminal, and a signal that
	// the test was started with ignored could not be trapped.
	args := []string{"--wait", "env", "-i", "--default-signal", "PATH=/usr/bin:/bin", "HOME=/home/u", "LC_ALL=C", "SH=" + shell}
	return runIn(t, work, "setsid", append(append(args, strings.Fields(shell)...), "../case.sh")...)
}

// TestLanguage holds refsh to the cases, and the cases to dash and bash.
func TestLanguage(t *testing.T) {
	cases := loadCases(t)
	for _, name := range []string{"refsh", "dash", "bash"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			shell := refsh
			if name != "refsh" {
				shell = peer(t, name)
			}
			for _, c := range cases {
				if name != "refsh" && c.peer != "" && c.peer != name {
					continue
				}
				t.Run(c.place, func(t *testing.T) {
					if got := runScript(t, shell, c.script); got.Stdout != c.stdout || got.Status != c.status {
						t.Errorf("%s\nwanted %q and status %d\nfound  %q and status %d\n%s", c.script, c.stdout, c.status, got.Stdout, got.Status, got.Stderr)
					}
				})
			}
		})
	}
}

// peer returns the command that starts dash or bash as a POSIX shell.
func peer(t *testing.T, name string) string {
	if name == "bash" {
		return need(t, name) + " --posix"
	}
	return need(t, name)
}
