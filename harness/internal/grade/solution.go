package grade

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"jobproof/harness/internal/atomicfile"
	"jobproof/harness/internal/learn"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/snapshot"
	"jobproof/harness/internal/unpack"
)

// solutionPlays is how often a solution must pass a scenario for that to count.
const solutionPlays = 5

// Below the output folder, what comes of the solution.
const solutionFolder, rubricFile, goldenFolder = "solution", "rubric.yaml", "golden"

// Solution is an instructor's shell, which students' are to behave like.
type Solution struct {
	Shell   string // a shell as for --shell, or a folder or archive for the Kit
	Kit     Kit
	Rubric  *Rubric // to choose from
	Profile string  // to use instead of learning one, or ""
	Exact   bool    // students' screens must be the solution's
}

// Specify finds what a solution passes every time, and makes that the Grader's
// assignment. Its files go into a folder of g.Out, from which a later call resumes.
func (g *Grader) Specify(ctx context.Context, s Solution, observer Observer) (_ *Specification, err error) {
	names := *s.Rubric // a mistake in it should not wait for the build
	names.Supported = false
	if _, err := Assign(&names, s.Profile); err != nil {
		return nil, err
	}
	own := *g
	own.Assignment, own.Repeat = &Assignment{Rubric: s.Rubric}, max(g.Repeat, solutionPlays)
	own.Out, err = filepath.Abs(filepath.Join(g.Out, solutionFolder))
	if err != nil {
		return nil, err
	}
	if !g.Deadline.IsZero() { // the class gets the other half
		own.Deadline = time.Now().Add(time.Until(g.Deadline) / 2)
	}
	shell, shop, err := own.makeSolution(ctx, s)
	if shop != nil {
		defer func() { err = errors.Join(err, shop.close()) }()
	}
	if err != nil {
		return nil, fmt.Errorf("the solution %s: %w", s.Shell, err)
	}
	spec := &Specification{Solution: filepath.Base(s.Shell), Program: shell.Program, from: s.Rubric, exact: s.Exact,
		profile: s.Profile}
	if spec.profile == "" {
		spec.profile, err = own.learnSolution(ctx, shell)
		if err != nil {
			return nil, fmt.Errorf("the solution %s: %w", s.Shell, err)
		}
		spec.learned = true
	}
	own.Assignment, err = spec.candidates()
	if err != nil {
		return nil, err
	}
	if err := own.sift(ctx, shell, spec, observer); err != nil {
		return nil, err
	}
	if s.Exact {
		if err := own.holdToScreens(ctx, shell, spec, observer); err != nil {
			return nil, err
		}
	}
	g.Assignment, err = spec.saveIn(own.Out)
	return spec, err
}

// makeSolution returns the solution as a submission that is ready to run.
func (g *Grader) makeSolution(ctx context.Context, s Solution) (Submission, *workshop, error) {
	info, err := os.Stat(s.Shell)
	_, packed := unpack.TrimSuffix(s.Shell)
	if err != nil || !info.IsDir() && !packed {
		command, err := run.FindCommand(s.Shell, "")
		if err != nil {
			return Submission{}, nil, err
		}
		shell := Submission{Name: solutionFolder, Path: command.Path, command: command}
		if command.Script == "" {
			shell.Program = filepath.Base(command.Path)
		}
		shell.sum, err = shell.inspect(g.Out)
		return shell, nil, err
	}
	if s.Kit.Program == "" && s.Kit.Build == "" {
		return Submission{}, nil, errors.New(
			"it is no shell: name the one in it with --program, or make it with --build",
		)
	}
	path, err := filepath.Abs(s.Shell)
	if err != nil {
		return Submission{}, nil, err
	}
	shell := Submission{Name: solutionFolder, Path: path, Kit: s.Kit}
	shell.sum, err = shell.inspect(filepath.Dir(g.Out))
	if err != nil {
		return shell, nil, err
	}
	shop, err := openWorkshop(ctx, shell, g.containment(run.Command{}))
	switch {
	case err == nil:
		shell.command, shell.Program, shell.visible = shop.command, shop.program, []string{shop.dir}
	case shop != nil && len(shop.log) > 0:
		err = fmt.Errorf("%w\n%s", err, strings.TrimSpace(shop.log.String()))
	}
	return shell, shop, err
}

// learnSolution writes the solution's profile, unless that is there from an earlier run, and returns its file.
func (g *Grader) learnSolution(ctx context.Context, shell Submission) (string, error) {
	path := filepath.Join(g.Out, profileFile)
	conditions, err := g.conditions()
	if err != nil {
		return "", err
	}
	stamp, stampFile := digest(conditions, shell.sum), filepath.Join(g.Out, ".learned")
	if old, err := os.ReadFile(stampFile); err == nil && string(old) == stamp && !g.Fresh {
		if _, err := profile.Load(path); err == nil {
			return path, nil
		}
	}
	file, err := learn.NewFile(path, "The assignment's shell, as learned from its solution", "")
	if err != nil {
		return "", err
	}
	base, err := file.Profile()
	if err != nil {
		return "", err
	}
	ctx, cancel := g.untilDeadline(ctx)
	defer cancel()
	runner := g.runnerFor(shell)
	found, err := learn.Shell{Runner: runner, Path: shell.command.Path, Base: shell.command.Under(base),
		Crew: g.newCrew()}.Profile(ctx)
	if err := errors.Join(err, runner.Close()); err != nil {
		return "", err
	}
	if _, err := file.Add(found); err != nil {
		return "", err
	}
	if err := atomicfile.Write(path, file.Bytes()); err != nil {
		return "", err
	}
	return path, atomicfile.Write(stampFile, []byte(stamp))
}

func (g *Grader) runnerFor(shell Submission) *run.Runner {
	runner := &run.Runner{Timeout: g.Timeout}
	runner.Containment = g.containment(shell.command)
	runner.Containment.Visible = append(runner.Containment.Visible, shell.visible...)
	return runner
}

// sift grades the solution, and keeps in the specification what it passed.
func (g *Grader) sift(ctx context.Context, shell Submission, spec *Specification, observer Observer) error {
	one := onlyOutcome{Observer: observer}
	if err := g.Grade(ctx, []Submission{shell}, &one); err != nil {
		return err
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if marks := one.outcome.Marks(); marks.Standing != result.Graded {
		return fmt.Errorf("the solution has no mark: %s: %s", marks.Standing, marks.Note)
	}
	return spec.keepPassed(g.Tasks, one.outcome.File)
}

// onlyOutcome keeps the outcome of a run of one submission, and passes on only progress.
type onlyOutcome struct {
	Observer
	outcome Outcome
}

func (o *onlyOutcome) Finished(outcome Outcome) { o.outcome = outcome }

// holdToScreens records the solution's goldens, and keeps the scenarios in which it draws them the same every time.
func (g *Grader) holdToScreens(ctx context.Context, shell Submission, spec *Specification, observer Observer) error {
	spec.golden = filepath.Join(g.Out, goldenFolder)
	runner := g.runnerFor(shell)
	runner.Goldens, runner.Update = snapshot.Store(spec.golden), true
	plan := run.Plan{Repeat: 1, Jobs: g.Jobs}
	plan.Targets = []*run.Target{{Name: shell.Name, Path: shell.command.Path, Profile: shell.command.Under(g.Profile)}}
	for _, task := range spec.kept {
		if task.Section.Golden == "" {
			plan.Scenarios = append(plan.Scenarios, task.Scenario.Ref)
		}
	}
	runner.RunAll(ctx, plan, func(r result.Result) {
		if !earns(r) {
			spec.leaveOut(r.Scenario, passedAtTimes)
		}
	})
	if err := errors.Join(context.Cause(ctx), runner.Close()); err != nil {
		return err
	}
	spec.kept = slices.DeleteFunc(spec.kept, func(t Task) bool { return spec.isLeftOut(t.Scenario) })
	var err error
	g.Assignment, err = spec.saveIn(g.Out)
	if err != nil {
		return err
	}
	again := *g // with a folder of its own, so that each of the two runs keeps its verdicts
	again.Out = filepath.Join(g.Out, "exact")
	return again.sift(ctx, shell, spec, observer)
}

func (s *Specification) isLeftOut(one *scenario.Scenario) bool {
	return slices.ContainsFunc(s.LeftOut, func(o Omission) bool { return slices.Contains(o.Scenarios, one.ID) })
}
