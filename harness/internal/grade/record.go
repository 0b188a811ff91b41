package grade

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"jobproof/harness/internal/atomicfile"
	"jobproof/harness/internal/diagnose"
	"jobproof/harness/internal/report"
	"jobproof/harness/internal/result"
	"jobproof/platform/facts"
)

// Below the output folder, each submission has one folder in each of these.
const staffFolder, studentsFolder = "staff", "students"

// The files of a submission. The staff's result file is also what a run resumes from.
const resultFile, pageFile, gradescopeFile = "jobproof.json", "report.html", "results.json"

func (j *job) path(folder, file string) string {
	return filepath.Join(j.Out, folder, report.FileName(j.Name), file)
}

// gather returns the results so far and their marks: all of them for the staff,
// or those that the student may see. The student's are scored afresh from the
// visible results, so that nothing hidden can show in a total or a note.
func (j *job) gather(forStaff bool) *result.File {
	include := func(s *Section) bool { return forStaff || !s.Hidden }
	file := &result.File{Version: result.Version, Results: []result.Result{}}
	for i, task := range j.Tasks {
		if r := j.results[i]; r != nil && include(task.Section) {
			one := *r
			one.Shell, one.Section, one.Hint = j.Name, task.Section.Name, ""
			if one.Failure != nil {
				one.Hint = task.hint()
			}
			if !forStaff {
				one.Digest = ""
			}
			file.Results = append(file.Results, one)
		}
	}
	marks := j.score(file.Results, include)
	file.Shells = []result.Shell{{Name: j.Name, Profile: j.profileRef(), System: facts.System, Marks: marks,
		Learned: j.learned}}
	if forStaff {
		file.Shells[0].Path = spellOut(j.Path)
	}
	return file
}

// record is like gather, with causes and notes.
func (j *job) record(forStaff bool) *result.File {
	file := j.gather(forStaff)
	j.diagnose(file, forStaff)
	marks := file.Shells[0].Marks
	switch {
	case j.trouble != nil:
		marks.Standing, marks.Note, marks.Points = result.HarnessError, j.trouble.Error(), nil
		if _, ok := errors.AsType[unrunnable](j.trouble); ok {
			marks.Standing, marks.Note = result.CannotRun, spellOut(filepath.Base(j.Path))+": "+marks.Note
			marks.BuildLog = j.buildLog()
		}
	case marks.Points != nil:
		notes := notesOn(file)
		if j.targets == nil && slices.ContainsFunc(file.Results, isLate) {
			notes = append(notes, "the time ran out before the shell was built and had answered a first command")
		}
		if !forStaff && j.Rubric.hasHidden() {
			notes = slices.Insert(notes, 0, "your mark also has a hidden part, which is not shown here")
		}
		marks.Note = strings.Join(notes, "; ")
	}
	return file
}

// diagnose gives a file its causes. That takes as long as several scenarios, so it is done once for each view.
func (j *job) diagnose(file *result.File, forStaff bool) {
	isWhole := forStaff || !j.Rubric.hasHidden()
	earlier := j.diagnosed[isWhole]
	if earlier == nil {
		diagnose.File(file)
		j.diagnosed[isWhole] = file
		return
	}
	file.Causes = earlier.Causes
	for i := range file.Results {
		file.Results[i].Cause = earlier.Results[i].Cause
	}
}

func (j *job) buildLog() string {
	if j.shop == nil {
		return ""
	}
	return strings.ToValidUTF8(j.shop.log.String(), "?")
}

// publish writes all of a finished submission's files.
func (j *job) publish(staff *result.File) error {
	student := j.record(false)
	profiles, err := j.profiles()
	if err != nil {
		return err
	}
	page := func(w io.Writer, file *result.File) error { return report.HTML(w, report.Report{File: file}) }
	return errors.Join(
		save(j.path(staffFolder, resultFile), staff, writeJSON),
		save(j.path(staffFolder, pageFile), staff, page),
		save(j.path(staffFolder, gradescopeFile), forGradescope(staff, student, profiles), writeJSON),
		save(j.path(studentsFolder, resultFile), student, writeJSON),
		save(j.path(studentsFolder, pageFile), student, page),
		j.handOut(append(profiles, handout{name: buildLogFile, text: []byte(student.Shells[0].Marks.BuildLog)})))
}

func ignoreAbsence(err error) error {
	if errors.Is(err, os.ErrNotExist) {
		return nil
	}
	return err
}

// retract removes feedback that is out of date, so that an interrupted run
// leaves none that could be handed out.
func (j *job) retract() error {
	var problems []error
	for _, path := range []string{
		j.path(staffFolder, pageFile), j.path(staffFolder, gradescopeFile), j.path(studentsFolder,
			resultFile), j.path(studentsFolder, pageFile),
	} {
		problems = append(problems, ignoreAbsence(os.Remove(path)))
	}
	return errors.Join(problems...)
}

// save leaves a file alone if it is up to date.
func save[T any](path string, value T, render func(io.Writer, T) error) error {
	var text bytes.Buffer
	if err := render(&text, value); err != nil {
		return err
	}
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, text.Bytes()) {
		return nil
	}
	return atomicfile.Write(path, text.Bytes())
}

func writeJSON[T any](w io.Writer, value T) error { return json.NewEncoder(w).Encode(value) }

// Strangers lists the submissions that have files in the output folder but are not among these.
func (g *Grader) Strangers(submissions []Submission) []string {
	known := map[string]bool{}
	for _, s := range submissions {
		known[report.FileName(s.Name)] = true
	}
	var others []string
	entries, _ := os.ReadDir(filepath.Join(g.Out, staffFolder)) // none before the first run
	for _, entry := range entries {
		if entry.IsDir() && !known[entry.Name()] {
			others = append(others, entry.Name())
		}
	}
	return others
}
