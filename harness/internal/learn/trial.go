package learn

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/yamlfile"
)

//go:embed trials.yaml
var trialsText []byte

// trial is the least that shows a feature to be there. trials.yaml explains its keys.
type trial struct {
	Requires  []string                            `yaml:"requires"`
	Files     map[scenario.Path]scenario.Contents `yaml:"files"`
	Type      *yamlfile.Verbatim                  `yaml:"type"`
	Says      string                              `yaml:"says"`
	Steps     []scenario.Step                     `yaml:"steps"`
	Or        []scenario.Step                     `yaml:"or"`
	Scenario  string                              `yaml:"scenario"`
	ByHand    bool                                `yaml:"by_hand"`
	Spellings []Spelling                          `yaml:"spellings"`
}

// Spelling is a spell rule that a shell may need.
type Spelling struct {
	About     string            `yaml:"about,required"`
	From      yamlfile.Pattern  `yaml:"from,required"`
	To        yamlfile.Verbatim `yaml:"to,required"`
	Unless    [][]scenario.Step `yaml:"unless"`
	OnlyIf    [][]scenario.Step `yaml:"only_if"`
	InPlaceOf string            `yaml:"in_place_of"`
}

func (s Spelling) rule() profile.Spelling { return profile.Spelling{From: s.From, To: s.To} }

// trials returns the trials, by feature.
var trials = sync.OnceValue(func() map[string]trial {
	var all map[string]trial
	if err := yamlfile.Decode("trials.yaml", trialsText, &all); err != nil {
		panic(err) // the file is part of the program
	}
	return all
})

// scenarios returns those that the trial spells out. A shell that passes any has the feature.
func (t trial) scenarios(feature string) []*scenario.Scenario {
	ways := [][]scenario.Step{t.Steps, t.Or}
	if t.Type != nil {
		said := &scenario.Check{Said: map[scenario.Name][]string{"a": {t.Says}}}
		ways[0] = []scenario.Step{{Type: t.Type}, {Check: said}}
	}
	var all []*scenario.Scenario
	for _, steps := range ways {
		if steps != nil {
			s := conversation(steps)
			s.Requires, s.Files = append(slices.Clone(t.Requires), feature), t.Files
			if slices.ContainsFunc(
				steps,
				func(step scenario.Step) bool { return step.Check != nil && step.Check.Terminal != "" },
			) {
				// Or a shell that forwards signals would be spared the check.
				s.Requires = append(s.Requires, terminalOwner)
			}
			all = append(all, s)
		}
	}
	return all
}

// respells reports whether one of the trial's spellings could change a line of some scenarios.
func (t trial) respells(p *profile.Profile, scenarios []*scenario.Scenario) bool {
	return slices.ContainsFunc(t.Spellings, func(spelling Spelling) bool {
		return slices.ContainsFunc(scenarios, func(s *scenario.Scenario) bool { return spelling.Changes(p, s) })
	})
}

// Changes reports whether the rule applies to something that a scenario types under a profile.
func (s Spelling) Changes(p *profile.Profile, in *scenario.Scenario) bool {
	return slices.ContainsFunc(in.All(), func(step *scenario.Step) bool {
		text := strings.ReplaceAll(string(step.Send), "\r", "\n")
		switch {
		case p.Missing(step.When) != "":
			return false
		case step.Type != nil:
			text = string(*step.Type)
		case step.Status != nil:
			text = judge.StatusLine
		}
		return s.From.MatchString(p.Spelled(text))
	})
}

func conversation(steps []scenario.Step) *scenario.Scenario {
	return &scenario.Scenario{Ref: scenario.Ref{ID: "trial"}, Steps: steps}
}

// parseSteps decodes steps that are part of the program.
func parseSteps(text string) []scenario.Step {
	var steps []scenario.Step
	if err := yamlfile.Decode("steps", []byte(text), &steps); err != nil {
		panic(err)
	}
	return steps
}
