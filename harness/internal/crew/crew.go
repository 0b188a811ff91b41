// Package crew decides how many scenarios run at once. A set number may work, and
// one that only waits, for a shell's next poll say, makes room for another.
package crew

import (
	"context"
	"sync"

	"jobproof/platform/machine"
)

// openPerJob bounds the tasks that are under way, for each one that may work.
const openPerJob = 16

// Crew starts tasks as there is room for them. It never holds up one that has started.
type Crew struct {
	jobs, most int

	mu            sync.Mutex
	changed       sync.Cond
	working, open int
}

// New returns a Crew in which so many tasks may work, and as many more wait as the machine has room for.
func New(jobs int) *Crew { return Limited(jobs, machine.Examine().Spare(0, 0)) }

// Limited is like New, but no task beyond the jobs is started while most are under way.
//
// One job means one task at a time, for scenarios that share something outside their folders.
func Limited(jobs, most int) *Crew {
	if jobs == 1 {
		most = 1
	}
	c := &Crew{jobs: jobs, most: max(jobs, min(most, openPerJob*jobs))}
	c.changed.L = &c.mu
	return c
}

// place is one task's share in a Crew, whose lock guards it.
type place struct {
	crew    *Crew
	outer   *place // of the task that the whole Crew is part of, if any
	waiting bool
}

type placeKey struct{}

func placeIn(ctx context.Context) *place {
	p, _ := ctx.Value(placeKey{}).(*place) // nil outside a Crew
	return p
}

// AwaitRoom waits until another task may start, for a caller that chooses the task only then.
func (c *Crew) AwaitRoom() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.awaitRoom()
}

func (c *Crew) awaitRoom() {
	for c.working >= c.jobs || c.open >= c.most {
		c.changed.Wait()
	}
}

// Enter waits for room, and makes the caller a task until it leaves. The context is the one for [Waiting].
//
// If the caller is a task of another Crew already, it waits there while all of this one's tasks do.
func (c *Crew) Enter(ctx context.Context) (_ context.Context, leave func()) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.awaitRoom()
	p := &place{crew: c, outer: placeIn(ctx)}
	p.count(+1, +1)
	return context.WithValue(ctx, placeKey{}, p), p.leave
}

// Go is like Enter, for a task with a goroutine of its own.
func (c *Crew) Go(ctx context.Context, task func(context.Context)) {
	ctx, leave := c.Enter(ctx)
	go func() {
		defer leave()
		task(ctx)
	}()
}

func (p *place) count(working, open int) {
	c := p.crew
	c.working += working
	c.open += open
	c.changed.Broadcast()
	p.outer.setWaiting(c.working == 0 && c.open > 0)
}

func (p *place) leave() {
	p.crew.mu.Lock()
	defer p.crew.mu.Unlock()
	if p.waiting {
		p.count(0, -1)
	} else {
		p.count(-1, -1)
	}
}

// Wait waits until every task has ended.
func (c *Crew) Wait() {
	c.mu.Lock()
	defer c.mu.Unlock()
	for c.open > 0 {
		c.changed.Wait()
	}
}

// Waiting says whether the task that was given a context only waits. Outside a Crew it does nothing.
func Waiting(ctx context.Context, waiting bool) { placeIn(ctx).setWaiting(waiting) }

func (p *place) setWaiting(waiting bool) {
	if p == nil {
		return
	}
	p.crew.mu.Lock()
	defer p.crew.mu.Unlock()
	switch {
	case waiting && !p.waiting:
		p.count(-1, 0)
	case !waiting && p.waiting:
		p.count(+1, 0)
	}
	p.waiting = waiting
}
