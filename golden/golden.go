// Package golden embeds the snapshots that refsh is held to.
package golden

import (
	"embed"
	"io/fs"
)

//go:embed */*/*.txt
var files embed.FS

// FS returns the snapshots, with names such as linux/suspend/pipeline.txt.
func FS() fs.FS { return files }
