package scenario

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"jobproof/harness/internal/yamlfile"
	"jobproof/scenarios"
)

// Parse decodes one scenario.
func Parse(id, file string, data []byte) (*Scenario, error) {
	s := &Scenario{ID: id, File: file, Text: data}
	if err := yamlfile.Decode(file, data, s); err != nil {
		return nil, err
	}
	marks, snapshots := []Name{Beginning}, []Name{}
	for _, step := range s.All() {
		for _, mark := range step.MarksUsed() {
			if mark != "" && !slices.Contains(marks, mark) {
				return nil, &yamlfile.Error{File: file, Line: step.Line, Cause: fmt.Sprintf("no earlier step sets the mark %q", mark)}
			}
		}
		if step.Snapshot != "" && slices.Contains(snapshots, step.Snapshot) {
			return nil, &yamlfile.Error{File: file, Line: step.Line, Cause: fmt.Sprintf("there already is a snapshot %q", step.Snapshot)}
		}
		marks, snapshots = append(marks, step.Mark), append(snapshots, step.Snapshot)
	}
	return s, nil
}

// MarksUsed lists the marks that the step refers to; "" is the last input.
func (s *Step) MarksUsed() []Name {
	var marks []Name
	for _, match := range slices.Concat(s.Expect, s.Absent) {
		marks = append(marks, match.Since)
	}
	if s.Check != nil {
		marks = append(marks, s.Check.marksUsed()...)
	}
	return marks
}

// Load returns the scenarios in files and folders, or with no paths those of
// the embedded suite. Only those whose ID is wanted are read; nil wants all.
// The error lists every bad file, and the good ones are still returned.
func Load(paths []string, wanted func(id string) bool) ([]*Scenario, error) {
	sources, err := find(paths)
	problems := []error{err}
	var all []*Scenario
	files := map[string]string{}
	for _, src := range sources {
		if other, taken := files[src.id]; taken {
			if !sameFile(other, src.file) {
				problems = append(problems, fmt.Errorf("%s and %s would both be called %s: name their common folder instead", other, src.file, src.id))
			}
			continue
		}
		files[src.id] = src.file
		if wanted != nil && !wanted(src.id) {
			continue
		}
		if s, err := src.load(); err != nil {
			problems = append(problems, err)
		} else {
			all = append(all, s)
		}
	}
	return all, errors.Join(problems...)
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

type source struct {
	id, file string
	root     string // empty in the embedded suite
}

const suiteFolder = "scenarios/"

func (src source) load() (*Scenario, error) {
	read := yamlfile.Read
	if src.root == "" {
		read = func(file string) ([]byte, error) {
			return fs.ReadFile(scenarios.FS(), strings.TrimPrefix(file, suiteFolder))
		}
	}
	data, err := read(src.file)
	if err != nil {
		return nil, err
	}
	s, err := Parse(src.id, src.file, data)
	if err == nil {
		s.Root, s.Embedded = src.root, src.root == "" || isInSuite(src.id, data)
	}
	return s, err
}

// isInSuite lets an unchanged copy of one of the suite's scenarios keep its golden.
func isInSuite(id string, data []byte) bool {
	original, err := fs.ReadFile(scenarios.FS(), id+".yaml")
	text, _ := yamlfile.Text(id, data)
	return err == nil && strings.TrimSpace(text) == strings.TrimSpace(string(original))
}

func find(paths []string) ([]source, error) {
	if len(paths) == 0 {
		return walk(scenarios.FS(), func(name string) source {
			return source{id: withoutExtension(name), file: suiteFolder + name}
		})
	}
	var all []source
	for _, root := range paths {
		info, err := os.Stat(root)
		if err != nil {
			return all, fmt.Errorf("cannot read scenarios: %w", err)
		}
		if !info.IsDir() {
			all = append(all, source{id: identify(root, filepath.Base(root)), file: root, root: root})
			continue
		}
		found, err := walk(os.DirFS(root), func(name string) source {
			file := filepath.Join(root, name)
			return source{id: identify(file, name), file: file, root: root}
		})
		if err != nil {
			return all, fmt.Errorf("%s: %w", root, err)
		} else if len(found) == 0 {
			return all, fmt.Errorf("%s holds no .yaml or .yml scenario", root)
		}
		all = append(all, found...)
	}
	return all, nil
}

// identify names a scenario on disk. Below a folder called scenarios, the name
// does not depend on which path the user gave.
func identify(file, belowArgument string) string {
	absolute, _ := filepath.Abs(file)
	absolute = filepath.ToSlash(absolute)
	if i := strings.LastIndex(absolute, "/"+suiteFolder); i >= 0 {
		belowArgument = absolute[i+1+len(suiteFolder):]
	}
	return withoutExtension(belowArgument)
}

func withoutExtension(name string) string {
	if bare := strings.TrimSuffix(name, path.Ext(name)); strings.Trim(path.Base(bare), ".") != "" && !strings.HasSuffix(bare, "/") {
		return bare
	}
	return name
}

func walk(folder fs.FS, describe func(name string) source) ([]source, error) {
	var all []source
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		hidden := strings.HasPrefix(entry.Name(), ".")
		if entry.IsDir() && (hidden || entry.Name() == "profiles") {
			return fs.SkipDir
		}
		if ext := strings.ToLower(path.Ext(name)); !entry.IsDir() && !hidden && (ext == ".yaml" || ext == ".yml") {
			all = append(all, describe(name))
		}
		return nil
	})
	return all, err
}
