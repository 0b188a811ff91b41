package profile

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"sync"

	"jobproof/harness/internal/yamlfile"
	"jobproof/platform/console"
	"jobproof/scenarios"
)

const featuresFile = "profiles/features.yaml"

// Catalogue describes the features that the suite's scenarios may require.
type Catalogue struct {
	System map[string]string `yaml:"system"` // the operating system has these, or not
	Shell  map[string]string `yaml:"shell"`  // profiles list these
}

// Features returns the catalogue.
var Features = sync.OnceValue(func() Catalogue {
	var c Catalogue
	data, err := fs.ReadFile(scenarios.FS(), featuresFile)
	if err == nil {
		err = yamlfile.Decode(featuresFile, data, &c)
	}
	if err != nil {
		panic(err) // the file is part of the program
	}
	return c
})

// Names lists every feature.
func (c Catalogue) Names() []string { return slices.Sorted(maps.Keys(overlay(c.System, c.Shell))) }

// Missing says why the shell cannot be tested on these features here, or "" if it can.
func (p *Profile) Missing(features []string) string {
	for _, feature := range features {
		if slices.Contains(p.Features, feature) {
			continue
		}
		catalogue := Features()
		if _, ofSystem := catalogue.System[feature]; ofSystem {
			if reason := console.Lacks(feature); reason != "" {
				return fmt.Sprintf("needs %s: %s", feature, reason)
			}
		} else if meaning, known := catalogue.Shell[feature]; known {
			return fmt.Sprintf("needs %s (%s), which profile %s does not have", feature, meaning, p.Name)
		} else if near := yamlfile.Nearest(feature, catalogue.Names()); near != "" {
			return fmt.Sprintf("needs %s, which profile %s does not have: did you mean %q?", feature, p.Name, near)
		} else {
			return fmt.Sprintf("needs %s, which profile %s does not have", feature, p.Name)
		}
	}
	return ""
}
