package e2e

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/testshell"
)

var (
	releaseCommit = flag.String("release", "93083f4", "the `commit` that benchmarks compare with")
	classSize     = flag.Int("class", 100, "submissions in the class")
)

// release is an earlier jobproof, built from the history, beside its own scenario files.
type release struct {
	*workspace
	program, scenarios string
}

func buildRelease(b *testing.B) release {
	w := newWorkspace(b, nil)
	const steps = `git -C ../../.. archive "$1" | tar -xC "$2" && cd "$2" && make -s build && rm -r scenarios/profiles`
	output, err := exec.Command("bash", "-o", "pipefail", "-c", steps, "bash", *releaseCommit, w.dir).CombinedOutput()
	assert.NilError(b, err, "%s", output)
	return release{w, filepath.Join(w.dir, "bin", "jobproof"), filepath.Join(w.dir, "scenarios")}
}

// race times the release against the present build, on the same arguments.
func (r release) race(b *testing.B, args ...string) {
	contend := func(name, program string) contender {
		return timed(name, func() {
			cmd := r.command(args...)
			cmd.Path = program
			for i, arg := range cmd.Args {
				cmd.Args[i] = strings.ReplaceAll(arg, "{name}", name)
			}
			output, _ := cmd.CombinedOutput()
			status := cmd.ProcessState.ExitCode()
			assert.Assert(b, status == 0 || status == 1, "%s: %s", name, output)
		})
	}
	compare(b, contend("release", r.program), contend("now", filepath.Join(bin, "jobproof")))
}

func BenchmarkReleaseOnTheSuite(b *testing.B) {
	r := buildRelease(b)
	for _, shell := range []string{"dash", "bash"} {
		b.Run(shell, func(b *testing.B) { r.race(b, "run", r.scenarios, "--shell", shell) })
	}
}

func BenchmarkReleaseOnAShellThatPolls(b *testing.B) {
	r, shells := buildRelease(b), testshell.Build(b)
	for name, faults := range map[string]string{"correct": "", "failing": ",no-wuntraced,no-handover"} {
		shell := filepath.Join(r.dir, "coursesh-polls,polls-each-second"+faults)
		assert.NilError(b, os.Link(shells.Path(testshell.Correct), shell))
		b.Run(name, func(b *testing.B) { r.race(b, "run", r.scenarios, "--shell", shell, "--profile", "course") })
	}
}

// The check fails. fish has idle threads, and nushell a timer while a job is stopped.
func BenchmarkReleaseOnAShellWithTimers(b *testing.B) {
	r := buildRelease(b)
	r.write("s.yaml", steps("type: nap a", "key: ^Z", "check: {running: a}"))
	for shell, profile := range map[string]string{"fish": "fish", "nu": "generic"} {
		b.Run(shell, func(b *testing.B) {
			needShell(b, shell)
			r.race(b, "run", "s.yaml", "--shell", shell, "--profile", profile)
		})
	}
}

// writeRubric lets any build grade by the release's built-in rubric, on the release's scenario files.
// A section takes all that is in its folder, so the files that the rubric leaves out are removed.
func (r release) writeRubric(name string) {
	listed, err := exec.Command(r.program, "grade", "--list").Output()
	assert.NilError(r.t, err)
	suite, err := scenario.Load([]string{r.scenarios}, nil)
	assert.NilError(r.t, err)
	words := strings.Fields(string(listed))
	for _, s := range suite {
		if !slices.Contains(words, s.ID) {
			assert.NilError(r.t, os.Remove(s.File))
		}
	}
	rubric := r.read("harness/internal/grade/course.yaml")
	r.write(name, strings.ReplaceAll(rubric, "\n    points:", "\n    from: scenarios\n    points:"))
}

func BenchmarkReleaseOnAClass(b *testing.B) {
	r, shells := buildRelease(b), testshell.Build(b)
	r.writeRubric("rubric.yaml")
	args := []string{"grade", "--rubric", "rubric.yaml", "--fresh", "--out", "{name}"}
	for i, fault := range testshell.Class(*classSize) {
		student := fmt.Sprintf("s%03d-%s", i, fault)
		assert.NilError(b, os.Symlink(shells.Path(fault), filepath.Join(r.dir, student)))
		args = append(args, "./"+student)
	}
	r.race(b, args...)

	before, after := strings.Split(r.read("release/grades.csv"), "\n"), strings.Split(r.read("now/grades.csv"), "\n")
	assert.Equal(b, len(after), len(before))
	assert.Equal(b, markIn(after[1]), "s000-,graded,100")
	differing := 0
	for i := range before {
		if markIn(before[i]) != markIn(after[i]) {
			differing++
			b.Logf("the marks differ:\n%s\n%s", before[i], after[i])
		}
	}
	b.ReportMetric(float64(differing), "marks-differ")
}

// markIn returns the name, state and mark with which a row of grades.csv begins.
func markIn(row string) string {
	fields := strings.Split(row, ",")
	return strings.Join(fields[:min(3, len(fields))], ",")
}
