// Package grade turns submissions and a rubric into marks and feedback.
// docs/grading.md is its manual.
package grade

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/yamlfile"
)

// CourseRubric is the text of the built-in rubric.
//
//go:embed course.yaml
var CourseRubric string

// Rubric says which scenarios earn how many points.
type Rubric struct {
	File string // empty if it is not on disk

	Title      string    `yaml:"title"`
	Profile    string    `yaml:"profile"` // a name, or a file beside the rubric
	Dialect    Dialect   `yaml:"dialect"`
	Supported  bool      `yaml:"supported"`  // leave out what Profile would skip
	Repeatable bool      `yaml:"repeatable"` // leave out what depends on chance or on installed programs
	Sections   []Section `yaml:"sections,required"`
}

// Section shares its points equally among the scenarios that it selects.
type Section struct {
	yamlfile.Position

	Name         string  `yaml:"name,required"`
	Points       float64 `yaml:"points,required"`
	AllOrNothing bool    `yaml:"all_or_nothing"`
	Hidden       bool    `yaml:"hidden"`

	From      string           `yaml:"from"` // a folder or file; the built-in suite if empty
	Golden    string           `yaml:"golden"`
	Scenarios []Glob           `yaml:"scenarios"`
	Except    []Glob           `yaml:"except"`
	Levels    []scenario.Level `yaml:"levels"`
	Rest      bool             `yaml:"rest"` // only what no other section has

	Hint  yamlfile.Verbatim          `yaml:"hint"`
	Hints map[Glob]yamlfile.Verbatim `yaml:"hints"`
}

// LoadRubric reads a rubric's file, or for "" the built-in one.
func LoadRubric(file string) (*Rubric, error) {
	r, data := &Rubric{File: file}, []byte(CourseRubric)
	if file != "" {
		var err error
		data, err = yamlfile.Read(file)
		if err != nil {
			return nil, fmt.Errorf("cannot read the rubric: %w", err)
		}
	}
	if err := yamlfile.Decode(r.name(), data, r); err != nil {
		return nil, err
	}
	for i, s := range r.Sections {
		for _, earlier := range r.Sections[:i] {
			if earlier.Name == s.Name {
				return nil, r.errorIn(&s, "line %d has a section of that name already", earlier.Line)
			}
		}
		r.Sections[i].From, r.Sections[i].Golden = r.beside(s.From), r.beside(s.Golden)
	}
	if profile.IsFile(r.Profile) {
		r.Profile = r.beside(r.Profile)
	}
	return r, nil
}

// RubricFor gives 100 points for the scenarios in one folder or file.
func RubricFor(scenarios, golden string) *Rubric {
	return &Rubric{Sections: []Section{{Name: "Scenarios", Points: 100, From: scenarios, Golden: golden}}}
}

func (r *Rubric) name() string { return cmp.Or(r.File, "the built-in rubric") }

func (r *Rubric) beside(path string) string {
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	path = filepath.Join(filepath.Dir(r.File), path)
	if filepath.Base(path) == path && !strings.Contains(path, ".") { // or it would name a built-in profile
		return "." + string(filepath.Separator) + path
	}
	return path
}

func (r *Rubric) errorIn(s *Section, format string, args ...any) error {
	cause := fmt.Errorf(format, args...)
	if r.File == "" && s.Line == 0 {
		return cause
	}
	return &yamlfile.Error{File: r.name(), Line: s.Line, Cause: fmt.Sprintf("section %q: %v", s.Name, cause)}
}

// Validate refuses a rubric that could give no mark.
func (r *Rubric) Validate() error {
	if len(r.Sections) == 0 {
		return errors.New("there are no sections")
	}
	return nil
}

// Validate checks a section by itself.
func (s *Section) Validate() error {
	const most = 1e6
	s.Name = strings.TrimSpace(s.Name)
	switch {
	case s.Name == "":
		return errors.New("the section's name is empty")
	case s.Points < 0 || s.Points > most || s.Points != round(s.Points):
		return fmt.Errorf("points must be from 0 to %d, with at most two decimals, not %v", int(most), s.Points)
	case s.Scenarios != nil && len(s.Scenarios) == 0, s.Levels != nil && len(s.Levels) == 0:
		return errors.New("an empty list would select nothing: leave the key out to select all")
	}
	return nil
}

func (r *Rubric) hasHidden() bool {
	return slices.ContainsFunc(r.Sections, func(s Section) bool { return s.Hidden })
}
