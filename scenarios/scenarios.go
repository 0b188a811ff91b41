// Package scenarios embeds the suite: a folder of scenarios for each topic, and
// the shell profiles.
package scenarios

import (
	"embed"
	"io/fs"
)

//go:embed */*.yaml
var files embed.FS

// FS returns the suite's files, with names such as suspend/pipeline.yaml.
func FS() fs.FS { return files }
