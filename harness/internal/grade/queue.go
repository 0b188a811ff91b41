package grade

import (
	"context"
	"errors"
	"sync"
)

// queue hands tasks to workers. Each keeps to one submission, which then needs
// only one host, and which holds up only that worker if it is slow. When none is
// left to start, workers join the one with the most to do.
type queue struct {
	observer Observer
	stop     func()

	mu          sync.Mutex
	jobs        []*job
	started     int
	done, total int
	err         error // the first
}

func (q *queue) work(ctx context.Context) {
	for j, task := q.take(nil); j != nil && ctx.Err() == nil; j, task = q.take(j) {
		r := j.play(ctx, task)
		if ctx.Err() != nil { // it may have been cut short, and is no verdict
			return
		}
		last, err := j.keep(task, r)
		q.check(err)
		q.mu.Lock()
		q.done++
		q.observer.Progress(q.done, q.total)
		q.mu.Unlock()
		if last {
			q.finish(j)
		}
	}
}

func (q *queue) take(j *job) (_ *job, task int) {
	q.mu.Lock()
	defer q.mu.Unlock()
	switch {
	case j != nil && len(j.pending) > 0:
	case q.started < len(q.jobs):
		j, q.started = q.jobs[q.started], q.started+1
	default:
		for _, other := range q.jobs {
			if j == nil || len(other.pending) > len(j.pending) {
				j = other
			}
		}
	}
	if j == nil || len(j.pending) == 0 {
		return nil, 0
	}
	task, j.pending = j.pending[0], j.pending[1:]
	return j, task
}

func (q *queue) finish(j *job) {
	outcome, err := j.finish()
	q.check(err)
	q.mu.Lock()
	defer q.mu.Unlock()
	q.observer.Finished(outcome)
}

// check stops the run at an error: what fails for one file will for the next.
func (q *queue) check(err error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if err != nil && q.err == nil {
		q.err = errors.Join(errors.New("grading stopped"), err)
		q.stop()
	}
}
