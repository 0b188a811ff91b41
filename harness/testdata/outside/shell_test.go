package outside

import (
	"testing"

	expect "github.com/Netflix/go-expect"
	"gotest.tools/v3/assert"

	"jobproof/harness"
)

func TestSuite(t *testing.T) {
	harness.Run(t, harness.Config{Shell: "bash", Levels: []string{"posix"}})
}

func TestMine(t *testing.T) {
	harness.Run(t, harness.Config{Shell: "bash"}, "mine")
}

func TestSuspend(t *testing.T) {
	sh, err := harness.Start(t.Context(), harness.Config{Shell: "bash"})
	assert.NilError(t, err)
	defer sh.Close()

	assert.NilError(t, sh.Type("nap a | nap b"))
	assert.NilError(t, sh.Press("^Z"))
	_, err = sh.Expect(expect.String("Stopped"))
	assert.NilError(t, err)
	assert.Equal(t, sh.Processes()["b"].State, harness.Stopped)
}
