package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/report"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/snapshot"
	"jobproof/platform/facts"
	"jobproof/platform/sandbox"
)

// checkpointEvery bounds the work that is lost if the harness is killed outright.
const checkpointEvery = 5 * time.Second

// job is the grading of one submission.
type job struct {
	*Grader
	Submission
	contents string // a digest of the submission
	trouble  error  // why it has no mark, whatever its results

	// These are set by start.
	shop    *workshop               // nil if it is graded where it lies
	targets []*run.Target           // by task
	runners map[setting]*run.Runner // no two submissions share a host
	learned []string                // how its dialect differs from the profile's

	turn // the queue guards it

	mu       sync.Mutex
	results  []*result.Result // by task; nil until known
	tallies  []tally          // by task
	left     int              // tasks without a result
	ran      int
	savedAt  time.Time
	finished bool

	diagnosed map[bool]*result.File // by whether it has every section
}

// setting is what tasks must agree on to share a host. What a shell leaves in
// its /tmp during a hidden scenario must not show up in a visible one.
type setting struct {
	goldens snapshot.Store
	hidden  bool
}

func (t Task) setting() setting { return setting{snapshot.Store(t.Section.Golden), t.Section.Hidden} }

// newJob finds out what there is to do, and keeps the verdicts of an earlier run that still hold.
func (g *Grader) newJob(s Submission) *job {
	j := &job{
		Grader: g, Submission: s, runners: map[setting]*run.Runner{}, diagnosed: map[bool]*result.File{},
		results: make([]*result.Result, len(g.Tasks)), tallies: make([]tally, len(g.Tasks)),
	}
	j.contents, j.trouble = s.inspect(g.Out)
	if j.trouble != nil {
		return j
	}
	earlier := j.earlierResults()
	for i, task := range g.Tasks {
		if g.obstacles[i] != "" {
			j.results[i] = j.skip(i, g.obstacles[i])
			j.results[i].Excused = g.Excuses(task)
		} else if j.results[i] = earlier[j.digestOf(i)]; j.results[i] == nil {
			j.pending = append(j.pending, errand{kind: toPlay, task: i})
		}
	}
	j.left = len(j.pending)
	if !g.Deadline.IsZero() { // what may be cut off should be what is worth least
		slices.SortStableFunc(j.pending, func(a, b errand) int { return cmp.Compare(g.worth[b.task], g.worth[a.task]) })
	}
	return j
}

func (j *job) earlierResults() map[string]*result.Result {
	earlier := map[string]*result.Result{}
	file, err := report.Read(j.path(staffFolder, resultFile))
	if err != nil || j.Fresh { // a damaged one is graded anew
		return earlier
	}
	for _, r := range file.Results {
		if r.Status != result.Error && r.Status != result.Skip { // their causes lie outside the digest
			earlier[r.Digest] = &r
		}
	}
	if len(file.Shells) == 1 {
		j.learned = file.Shells[0].Learned
	}
	return earlier
}

func (j *job) digestOf(task int) string { return digest(j.contents, j.digests[task]) }

func (j *job) skip(task int, reason string) *result.Result {
	r := run.Skipped(j.Name, j.Tasks[task].Scenario, reason)
	r.Digest = j.digestOf(task)
	return &r
}

// start gets the shell ready to be played: it builds it, and learns its dialect.
func (j *job) start(ctx context.Context, conversations int) error {
	command := j.command
	if j.needsWorkshop() {
		var err error
		j.shop, err = openWorkshop(ctx, j.Submission, j.containment(run.Command{}))
		if err != nil {
			return err
		}
		command = j.shop.command
	}
	for _, task := range j.Tasks {
		if key := task.setting(); j.runners[key] == nil {
			j.runners[key] = &run.Runner{Timeout: j.Timeout, Goldens: key.goldens}
			j.runners[key].Containment = j.containment(command)
		}
	}
	return j.learnDialect(ctx, command, conversations)
}

// newTarget does not ask the profile for a version, which would run the submission uncontained.
func (j *job) newTarget(command run.Command, p *profile.Profile, profileRef string) *run.Target {
	shell := "./" + spellOut(filepath.Base(command.Path))
	if j.shop != nil && len(command.Args) > 0 {
		shell = j.shop.program
	}
	return &run.Target{Name: j.Name, Path: command.Path, Profile: p,
		Flags: []string{"--shell", shell, "--profile", profileRef}}
}

func (j *job) containment(shell run.Command) sandbox.Containment {
	c := j.Grader.containment(shell)
	if j.shop != nil {
		c.Visible = append(c.Visible, j.shop.dir)
	}
	c.Visible = append(c.Visible, j.visible...)
	return c
}

func (g *Grader) containment(shell run.Command) sandbox.Containment {
	c := g.Containment
	here, _ := os.Getwd()
	c.Program = shell.Path
	c.Visible = append(filepath.SplitList(os.Getenv("PATH")), here)
	for _, file := range []string{shell.Path, shell.Script} {
		if target, err := filepath.EvalSymlinks(file); err == nil && file != "" {
			c.Visible = append(c.Visible, filepath.Dir(file), filepath.Dir(target))
		}
	}
	c.Hidden = slices.Concat(c.Hidden, []string{g.Out, g.Rubric.File})
	for _, section := range g.Rubric.Sections {
		c.Hidden = append(c.Hidden, section.From, section.Golden)
	}
	c.Visible, c.Hidden = absolute(c.Visible), absolute(c.Hidden)
	return c
}

func absolute(paths []string) (all []string) {
	for _, path := range paths {
		if full, err := filepath.Abs(path); err == nil && path != "" && !slices.Contains(all, full) {
			all = append(all, full)
		}
	}
	return all
}

func (j *job) play(ctx context.Context, task int) *result.Result {
	ctx, cancel := context.WithTimeoutCause(ctx, j.TimeLimit,
		judge.Verdict(fmt.Sprintf("the shell must get through the scenario in %v, but is too slow", j.TimeLimit)))
	defer cancel()
	r := j.runners[j.Tasks[task].setting()].Run(ctx, j.targets[task], j.Tasks[task].Scenario)
	r.Digest = j.digestOf(task)
	r.Excused = r.Status == result.Skip &&
		(strings.Contains(r.Reason, facts.ErrUnsupported.Error()) || j.Excuses(j.Tasks[task]))
	return &r
}

// keep records a play. It reports whether the task is to be played again, and if not whether it was the last.
func (j *job) keep(task int, r *result.Result) (again, last bool, err error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	t := &j.tallies[task]
	t.add(r)
	if t.wantsAnother(j.Repeat) {
		return true, false, nil
	}
	j.settle(task)
	if j.ran == 1 {
		j.savedAt = time.Now()
	} else if j.left > 0 && time.Since(j.savedAt) > checkpointEvery {
		j.savedAt, err = time.Now(), save(j.path(staffFolder, resultFile), j.gather(true), writeJSON)
	}
	return false, j.left == 0, err
}

func (j *job) settle(task int) {
	j.results[task] = j.tallies[task].latest
	j.tallies[task].flagRace(j.results[task])
	j.left--
	j.ran++
}

// cutOff ends a job at the deadline, with what it has.
func (j *job) cutOff() {
	for task, r := range j.results {
		if r != nil || j.trouble != nil {
			continue
		}
		if j.tallies[task].plays > 0 {
			j.settle(task)
		} else {
			j.results[task] = j.skip(task, pastDeadline)
		}
	}
	j.left = 0
}

// finish writes the submission's files, once no worker has any of its tasks.
func (j *job) finish() (Outcome, error) {
	var problems []error
	for _, runner := range j.runners {
		problems = append(problems, runner.Close())
	}
	if j.shop != nil {
		problems = append(problems, j.shop.close())
	}
	if j.ran > 0 {
		if now, _ := j.inspect(j.Out); now != j.contents {
			j.trouble = errors.New("the submission changed while it was being graded")
			clear(j.results)
			clear(j.diagnosed)
		}
	}
	outcome := Outcome{Submission: j.Submission, File: j.record(true), Ran: j.ran}
	if j.left == 0 {
		problems = append(problems, j.publish(outcome.File))
	} else {
		problems = append(problems, save(j.path(staffFolder, resultFile), outcome.File, writeJSON))
	}
	j.results, j.tallies, j.targets, j.diagnosed, j.finished = nil, nil, nil, nil, true
	return outcome, errors.Join(problems...)
}
