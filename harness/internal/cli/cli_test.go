package cli

import (
	"bytes"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"
)

func TestUsage(t *testing.T) {
	for _, test := range []struct {
		args           string
		status         int
		stdout, stderr string // a part of each
	}{
		{"completion bash", 0, "__start_jobproof", ""},
		{"completion", 2, "", "name the shell"},
		{"completion csh", 2, "", "name the shell"},
		{"__complete run --profile cou", 0, "course\n", ""},
		{"__complete list --level p", 0, "posix\n", ""},
		{"record", 2, "", "name one file"},
	} {
		var stdout, stderr bytes.Buffer
		assert.Check(t, is.Equal(Main(strings.Fields(test.args), strings.NewReader(""), &stdout, &stderr), test.status), test.args)
		assert.Check(t, is.Contains(stdout.String(), test.stdout), test.args)
		assert.Check(t, is.Contains(stderr.String(), test.stderr), test.args)
	}
}
