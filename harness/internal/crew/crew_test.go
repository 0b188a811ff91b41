package crew

import (
	"context"
	"testing"
	"testing/synctest"

	"gotest.tools/v3/assert"
)

// fill offers a Crew ten tasks that last until the test ends. It returns a
// function that gives the contexts of those that have been started.
func fill(t *testing.T, c *Crew) (started func() []context.Context) {
	contexts := make(chan context.Context, 10)
	go func() {
		for range cap(contexts) {
			c.Go(t.Context(), func(ctx context.Context) {
				contexts <- ctx
				<-ctx.Done()
			})
		}
	}()
	var all []context.Context
	return func() []context.Context {
		synctest.Wait()
		for len(contexts) > 0 {
			all = append(all, <-contexts)
		}
		return all
	}
}

func TestAWaitingTaskMakesRoomUpToTheLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		started := fill(t, Limited(2, 4))
		assert.Equal(t, len(started()), 2)

		Waiting(started()[0], true)
		Waiting(started()[0], true)
		assert.Equal(t, len(started()), 3)

		Waiting(started()[0], false)
		Waiting(started()[1], true)
		assert.Equal(t, len(started()), 3, "the first has gone back to work")

		for _, ctx := range started() {
			Waiting(ctx, true)
		}
		assert.Equal(t, len(started()), 4)
	})
}

func TestOneJobIsOneTaskAtATime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		started := fill(t, Limited(1, 4))
		Waiting(started()[0], true)
		assert.Equal(t, len(started()), 1)
	})
}

func TestTheJobsWorkWhateverTheLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		started := fill(t, Limited(3, 0))
		Waiting(started()[0], true)
		assert.Equal(t, len(started()), 3)
	})
}

func TestATaskWaitsWhileAllOfItsOwnCrewDoes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		started := fill(t, Limited(2, 4))
		inner := Limited(2, 2)
		first, leaveFirst := inner.Enter(started()[0])
		defer leaveFirst()
		second, leaveSecond := inner.Enter(started()[0])
		defer leaveSecond()

		Waiting(first, true)
		assert.Equal(t, len(started()), 2)
		Waiting(second, true)
		assert.Equal(t, len(started()), 3)
	})
}
