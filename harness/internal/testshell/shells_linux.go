package testshell

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"gotest.tools/v3/assert"
)

const source = "jobproof/harness/internal/testshell/testdata/coursesh"

// Shells is one build of coursesh, under a name for each fault.
type Shells struct {
	t   testing.TB
	dir string
}

// Build compiles coursesh into a folder that every user may read, and that is
// removed when the test ends. Subtests can share it.
func Build(t testing.TB) Shells {
	t.Helper()
	dir, err := os.MkdirTemp("", "coursesh") // only its owner may enter t.TempDir
	assert.NilError(t, err)
	t.Cleanup(func() { assert.Check(t, os.RemoveAll(dir)) })
	assert.NilError(t, os.Chmod(dir, 0o755))

	s := Shells{t, dir}
	build := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", s.file(Correct), source)
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOFLAGS=")
	output, err := build.CombinedOutput()
	assert.NilError(t, err, "%s", output)
	for _, fault := range Faults() {
		assert.NilError(t, os.Link(s.file(Correct), s.file(fault.Name)))
	}
	return s
}

// Path returns the shell that has just this fault. A symbolic link to it has the
// fault too, whatever its name; a copy must keep the file's name.
func (s Shells) Path(fault string) string {
	s.t.Helper()
	_, err := os.Stat(s.file(fault))
	assert.Check(s.t, err, "coursesh has no fault %q", fault)
	return s.file(fault)
}

func (s Shells) file(fault string) string {
	if fault == Correct {
		return filepath.Join(s.dir, "coursesh")
	}
	return filepath.Join(s.dir, "coursesh-"+fault)
}
