package shell_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"gotest.tools/v3/assert"
	"gotest.tools/v3/assert/cmp"
)

// TestRealScripts has refsh and dash run scripts that come with Debian, or that
// its tools write. Each file in testdata/scripts is a driver: bash runs it, with
// the shell under test as $SH, and it prints all that is to be compared.
func TestRealScripts(t *testing.T) {
	for _, c := range []struct {
		driver   string
		programs []string
		sign     string // shows that the script did its work
	}{
		{"configure", []string{"autoconf", "autoheader", "cc", "make"}, "#define HAVE_PRINTF 1"},
		{"make", []string{"make"}, "joined: A B"},
		{"zgrep", []string{"zgrep", "gzip"}, "a.gz:2:it's two"},
		{"which", []string{"which.debianutils"}, "./two/tool"},
		{"savelog", []string{"savelog", "gzip"}, "log.2.gz"},
	} {
		t.Run(c.driver, func(t *testing.T) {
			t.Parallel()
			for _, program := range c.programs {
				need(t, program)
			}
			driver, err := filepath.Abs(filepath.Join("testdata", "scripts", c.driver+".sh"))
			assert.NilError(t, err)
			run := func(shell string) outcome {
				// One name for both, since scripts print the shell's.
				dir := t.TempDir()
				assert.NilError(t, os.Symlink(shell, filepath.Join(dir, "shell")))
				return runIn(t, dir, "env", "SH="+filepath.Join(dir, "shell"), "LC_ALL=C", "MAKEFLAGS=", "MAKELEVEL=", "bash", driver)
			}
			want, got := run(need(t, "dash")), run(refsh)
			assert.Check(t, cmp.Contains(want.Stdout, c.sign))
			assert.DeepEqual(t, got, want)
		})
	}
}

// need returns the path of a program. Without it the test is skipped, but not in CI.
func need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil && os.Getenv("CI") != "true" {
		t.Skip(program, "is not installed")
	}
	assert.NilError(t, err)
	return path
}
