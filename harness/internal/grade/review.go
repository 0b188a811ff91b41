package grade

import (
	"context"
	"slices"

	"jobproof/harness/internal/result"
)

// A review is a closer look at a failure, once the submission has all its verdicts. It changes no mark.

// playsOfAFailure is how often a scenario that fails is played in all, to see whether it always does.
const playsOfAFailure = 3

// firstReviews returns those of the causes' examples. What a student sees must
// not depend on a hidden scenario, so the staff's causes decide only for those.
func (j *job) firstReviews() []errand {
	j.mu.Lock()
	defer j.mu.Unlock()
	visible := j.record(false)
	reviews := slices.Concat(j.firstReplays(visible, false), j.firstReplays(j.record(true), true))
	for _, cause := range visible.Causes {
		reviews = append(reviews, errand{kind: toTrace, task: j.taskOf(visible.ExampleOf(cause))})
	}
	return reviews
}

// firstReplays returns one for each cause, of its hidden failures or of its visible ones. If the example
// fails every time, the cause blocks the other scenarios too, and playing them again would tell nothing.
func (j *job) firstReplays(file *result.File, hidden bool) (replays []errand) {
	for _, cause := range file.Causes {
		var tasks []int
		for _, r := range file.Results {
			switch {
			case !cause.Holds(r) || j.Tasks[j.taskOf(&r)].Section.Hidden != hidden:
			case r.Scenario == cause.Example:
				tasks = slices.Insert(tasks, 0, j.taskOf(&r))
			default:
				tasks = append(tasks, j.taskOf(&r))
			}
		}
		if len(tasks) > 0 {
			replays = append(replays, errand{kind: toReplay, task: tasks[0], others: tasks[1:]})
		}
	}
	return replays
}

func (j *job) taskOf(r *result.Result) int {
	return slices.IndexFunc(j.Tasks, func(t Task) bool {
		return t.Scenario.ID == r.Scenario && t.Section.Name == r.Section
	})
}

// replay tells a race from a plain mistake. It returns the reviews that a race calls for.
func (j *job) replay(ctx context.Context, review errand) (more []errand) {
	task, target := j.Tasks[review.task], j.targets[review.task]
	j.mu.Lock()
	plays, verdict := j.tallies[review.task], *j.results[review.task]
	j.mu.Unlock()

	if verdict.Failure == nil || verdict.DurationMS >= float64(j.TimeLimit.Milliseconds()) {
		return nil
	}
	plays.plays = max(1, plays.plays) // the verdict may be an earlier run's
	for !verdict.Race && plays.plays < playsOfAFailure {
		plays.plays++
		verdict.Race = j.runners[task.setting()].PassesThisTime(ctx, target, task.Scenario, verdict.Failure)
		if verdict.Race {
			plays.passes++
			j.mu.Lock()
			plays.flagRace(j.results[review.task])
			j.mu.Unlock()
		}
	}
	if !verdict.Race {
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
