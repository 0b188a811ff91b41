package grade

import (
	"context"
	"slices"

	"jobproof/harness/internal/result"
)

// A review is a closer look at a failure, once the submission has all its verdicts. It changes no mark.

// playsOfAFailure is how often a scenario that fails is played in all, to see whether it always does.
const playsOfAFailure = 3

// firstReviews returns those of the causes' examples. If an example fails every time,
// its cause blocks the other scenarios too, and playing them again would tell nothing.
func (j *job) firstReviews() (reviews []errand) {
	j.mu.Lock()
	defer j.mu.Unlock()
	whole := j.record(true)
	for _, cause := range whole.Causes {
		review := errand{kind: toReplay, task: j.taskOf(whole.ExampleOf(cause))}
		for i, r := range whole.Results {
			if task := j.taskOf(&whole.Results[i]); cause.Holds(r) && task != review.task {
				review.others = append(review.others, task)
			}
		}
		reviews = append(reviews, review)
	}
	visible := j.record(false)
	for _, cause := range visible.Causes {
		reviews = append(reviews, errand{kind: toTrace, task: j.taskOf(visible.ExampleOf(cause))})
	}
	return reviews
}

func (j *job) taskOf(r *result.Result) int {
	return slices.IndexFunc(j.Tasks, func(t Task) bool {
		return t.Scenario.ID == r.Scenario && t.Section.Name == r.Section
	})
}

// replay tells a race from a plain mistake. It returns the reviews that a race calls for.
func (j *job) replay(ctx context.Context, review errand) (more []errand) {
	task := j.Tasks[review.task]
	j.mu.Lock()
	plays, verdict := j.tallies[review.task], *j.results[review.task]
	j.mu.Unlock()

	isOld := plays.plays == 0 // the verdict is an earlier run's
	if isOld || verdict.Failure == nil || verdict.DurationMS >= float64(j.TimeLimit.Milliseconds()) {
		return nil
	}
	for plays.passes == 0 && plays.plays < playsOfAFailure {
		plays.plays++
		if j.runners[task.setting()].PassesThisTime(ctx, j.targets[review.task], task.Scenario, verdict.Failure) {
			plays.passes++
			j.mu.Lock()
			plays.flagRace(j.results[review.task])
			j.mu.Unlock()
		}
	}
	if plays.passes == 0 {
		return nil
	}
	for _, other := range review.others {
		more = append(more, errand{kind: toReplay, task: other})
	}
	return more
}

// trace adds the shell's calls to a failure.
func (j *job) trace(ctx context.Context, task int) {
	j.mu.Lock()
	verdict := *j.results[task]
	j.mu.Unlock()
	if verdict.Traced != nil || verdict.Failure == nil {
		return
	}
	j.runners[j.Tasks[task].setting()].AddCalls(ctx, j.targets[task], j.Tasks[task].Scenario, &verdict)
	j.mu.Lock()
	defer j.mu.Unlock()
	j.results[task].Traced = verdict.Traced
}
