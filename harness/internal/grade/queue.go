package grade

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"jobproof/harness/internal/crew"
)

// queue hands work to a crew. A submission plays one scenario at a time, so that it
// needs only one host, and holds up no other if it is slow. When none is left to
// start, the one with the most to do plays several at once.
//
// Under a deadline, a submission that has had its share of the time gives way,
// so that a slow one cannot use up that of the last in the class.
type queue struct {
	observer Observer
	stop     func()
	workers  int
	deadline time.Time

	mu          sync.Mutex
	changed     sync.Cond // an errand has ended, perhaps with more to do
	jobs        []*job
	started     int
	done, total int
	err         error // the first
}

// turn is a job's place in the queue.
type turn struct {
	pending  []errand // that have not been taken
	playing  int      // errands that are under way
	ready    bool     // it has been started
	decided  bool     // it has all its verdicts, or can have none
	shareEnd time.Time
}

// errand is one thing to do for a job.
type errand struct {
	kind   errandKind
	task   int
	others []int // in a replay of a cause's example, the tasks that fail with it
}

type errandKind int

const (
	toStart errandKind = iota
	toPlay
	toReplay
	toTrace
)

func (q *queue) work(ctx context.Context, workers *crew.Crew) {
	defer workers.Wait()
	for {
		workers.AwaitRoom() // first, since a submission that has only just made room should have it
		j, next := q.take(ctx)
		if j == nil {
			return
		}
		workers.Go(ctx, func(ctx context.Context) {
			var more []errand
			switch next.kind {
			case toStart:
				q.start(ctx, j)
			case toPlay:
				more = q.play(ctx, j, next)
			case toReplay, toTrace:
				more = q.review(ctx, j, next)
			}
			q.leave(j, more)
		})
	}
}

// leave ends an errand, and adds those that it has led to. With a job's last errand, it finishes the job.
func (q *queue) leave(j *job, more []errand) {
	q.mu.Lock()
	// After the others, since every scenario should have one play before any has two.
	j.pending = append(j.pending, more...)
	j.playing--
	isLast := j.decided && j.playing == 0 && len(j.pending) == 0
	q.changed.Broadcast()
	q.mu.Unlock()
	if isLast {
		q.finish(j)
	}
}

func (q *queue) start(ctx context.Context, j *job) {
	err := j.start(ctx, max(1, q.workers/len(q.jobs)))
	if ctx.Err() != nil {
		return
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	j.ready = err == nil
	if err != nil {
		q.total -= j.left
		j.trouble, j.left, j.pending, j.decided = err, 0, nil, true
	}
}

func (q *queue) play(ctx context.Context, j *job, play errand) (more []errand) {
	r := j.play(ctx, play.task)
	if ctx.Err() != nil { // it may have been cut short, and is no verdict
		return nil
	}
	again, last, err := j.keep(play.task, r)
	q.check(err)
	switch {
	case again:
		return []errand{play}
	case last:
		more = j.firstReviews()
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	j.decided = j.decided || last
	q.done++
	q.observer.Progress(q.done, q.total)
	return more
}

// review has, under a deadline, only what is left of the job's own share of the time.
func (q *queue) review(ctx context.Context, j *job, review errand) (more []errand) {
	end := time.Now().Add(j.TimeLimit)
	if !q.deadline.IsZero() && j.shareEnd.Before(end) {
		end = j.shareEnd
	}
	ctx, cancel := context.WithDeadline(ctx, end)
	defer cancel()
	switch {
	case ctx.Err() != nil:
	case review.kind == toTrace:
		j.trace(ctx, review.task)
	default:
		more = j.replay(ctx, review)
	}
	return more
}

// take returns the next thing to do, and whom for, or nil if there will be nothing.
func (q *queue) take(ctx context.Context) (_ *job, next errand) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for ; ctx.Err() == nil; q.changed.Wait() {
		j := q.choose()
		if j == nil && slices.ContainsFunc(q.jobs, func(j *job) bool { return j.playing > 0 }) {
			continue
		}
		if j == nil {
			break
		}
		j.playing++
		if !j.ready {
			return j, errand{kind: toStart}
		}
		next, j.pending = j.pending[0], j.pending[1:]
		return j, next
	}
	return nil, errand{}
}

func (q *queue) choose() *job {
	hasWork := func(j *job) bool { return j.ready && len(j.pending) > 0 }
	for _, j := range q.jobs[:q.started] {
		// Past its share, the reviews of one that has its verdicts take no time, and it is better finished.
		hasTime := q.deadline.IsZero() || time.Now().Before(j.shareEnd) || j.decided
		if hasWork(j) && j.playing == 0 && hasTime {
			return j
		}
	}
	if waiting := len(q.jobs) - q.started; waiting > 0 {
		j := q.jobs[q.started]
		q.started++
		j.shareEnd = time.Now().Add(time.Until(q.deadline) / time.Duration(max(1, (waiting+q.workers-1)/q.workers)))
		return j
	}
	var most *job
	for _, j := range q.jobs {
		if hasWork(j) && (most == nil || len(j.pending) > len(most.pending)) {
			most = j
		}
	}
	return most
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
