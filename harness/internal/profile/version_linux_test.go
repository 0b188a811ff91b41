package profile

import (
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/yamlfile"
)

func TestOnlyTheStartOfAFloodIsSearchedForTheVersion(t *testing.T) {
	var p Profile
	const text = `version: {command: ['{shell}', -c, 'printf "v1%1000000sv2"'], pattern: '.*v(\d)'}`
	assert.NilError(t, yamlfile.Decode("p.yaml", []byte(text), &p))
	assert.Equal(t, p.VersionOf(t.Context(), "bash"), "1")
}
