package grade

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/result"
	"jobproof/platform/machine"
	"jobproof/platform/sandbox"
)

// Grader grades submissions into a folder.
type Grader struct {
	*Assignment
	Out         string
	Containment sandbox.Containment // as [console.Contain] returned it
	Jobs        int                 // scenarios at work at once; at least 1
	Timeout     time.Duration       // of each step
	TimeLimit   time.Duration       // of each scenario
	Fresh       bool                // keep no earlier verdict
	Repeat      int                 // plays of a scenario that passes
	Deadline    time.Time           // unless zero, when playing ends and marks are given for what has been played

	worth              []float64 // by task
	digests, obstacles []string  // by task
}

// Outcome is all that is known of a submission, hidden sections included.
type Outcome struct {
	Submission
	File *result.File // with one shell
	Ran  int          // scenarios that had no verdict from an earlier run
}

// Marks returns the submission's marks.
func (o Outcome) Marks() *result.Marks { return o.File.Shells[0].Marks }

// Observer follows a run. Its methods are never called concurrently.
type Observer interface {
	// Progress counts the scenarios that this run has to play.
	Progress(done, total int)
	// Finished is called for each submission, even if the run is cut short.
	Finished(Outcome)
}

// Grade writes each submission's files. It stops early if the context ends or a
// file cannot be written, and then saves what the next run can resume from.
func (g *Grader) Grade(ctx context.Context, submissions []Submission, observer Observer) error {
	if err := g.prepare(); err != nil {
		return err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	ctx, cancel := g.untilDeadline(ctx)
	defer cancel()
	q := queue{observer: observer, stop: stop, workers: g.Jobs, deadline: g.Deadline}
	q.changed.L = &q.mu
	for _, s := range submissions {
		if j := g.newJob(s); j.left == 0 {
			q.finish(j)
		} else {
			q.jobs, q.total = append(q.jobs, j), q.total+j.left
			q.check(j.retract())
		}
	}
	q.work(ctx, g.newCrew())
	late := errors.Is(context.Cause(ctx), errDeadline)
	for _, j := range q.jobs {
		if j.finished {
			continue
		}
		if late {
			j.cutOff()
		}
		q.finish(j)
	}
	return q.err
}

func (g *Grader) newCrew() *crew.Crew {
	return crew.Limited(g.Jobs, machine.Examine().Spare(g.Containment.Processes, g.Containment.Memory))
}

var errDeadline = errors.New("the deadline has passed")

func (g *Grader) untilDeadline(ctx context.Context) (context.Context, context.CancelFunc) {
	if g.Deadline.IsZero() {
		return context.WithCancel(ctx)
	}
	return context.WithDeadlineCause(ctx, g.Deadline, errDeadline)
}

func (g *Grader) prepare() (err error) {
	g.Out, err = filepath.Abs(g.Out)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(g.Out, staffFolder), 0o755); err != nil {
		return fmt.Errorf("cannot make the output folder: %w", err)
	}
	conditions, err := g.conditions()
	conditions = digest(conditions, g.Profile.Text, g.Dialect, fmt.Sprint(max(1, g.Repeat)))
	g.digests, g.obstacles, g.worth = nil, nil, nil
	for _, task := range g.Tasks {
		g.digests = append(g.digests, digest(conditions, task.Scenario.ID, task.Scenario.Text, task.golden))
		g.worth = append(g.worth, task.Section.Points/float64(len(g.tasksOf(task.Section))))
		g.obstacles = append(g.obstacles, g.Obstacle(task))
	}
	return err
}
