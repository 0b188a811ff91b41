package stream

import (
	"testing"

	"gotest.tools/v3/assert"
	"pgregory.net/rapid"
)

// A writer is a job that numbers its bytes.
type writer struct {
	lane
	ended             bool
	written, received int
	// allowed is how many of its bytes the rules have let go so far.
	allowed int
}

// model drives a board at random, and says when each byte may reach the sink.
type model struct {
	board
	writers []*writer
	active  *writer
	// order has an entry for each byte that has been let go and not received.
	order []*writer
}

func (m *model) allow(w *writer) {
	for ; w.allowed < w.written; w.allowed++ {
		m.order = append(m.order, w)
	}
}

func (m *model) pick(t *rapid.T) *writer {
	w := rapid.SampledFrom(m.writers).Draw(t, "job")
	if w.ended {
		t.Skip("it has ended")
	}
	return w
}

func (m *model) receive(t *rapid.T) {
	for _, b := range m.queue[0].data {
		assert.Assert(t, len(m.order) > 0, "data that should be held has reached the sink")
		w := m.order[0]
		assert.Equal(t, m.queue[0].lane, &w.lane, "jobs are out of order")
		assert.Equal(t, b, byte(w.received), "a job's bytes are out of order")
		m.order = m.order[1:]
		w.received++
	}
	m.written()
}

func TestBoardLosesAndMixesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var m model
		for range 4 {
			m.writers = append(m.writers, &writer{lane: lane{limit: rapid.IntRange(1, 40).Draw(t, "limit")}})
		}
		var waiting []*writer
		end := func(w *writer) {
			w.ended = true
			m.finish(&w.lane)
			if waiting = append(waiting, w); m.active == nil {
				m.allow(w)
			}
		}
		lower := func(*rapid.T) {
			m.lower()
			m.active = nil
			for _, w := range waiting {
				m.allow(w)
			}
		}
		t.Repeat(map[string]func(*rapid.T){
			"write": func(t *rapid.T) {
				w := m.pick(t)
				data := make([]byte, min(m.room(&w.lane), rapid.IntRange(1, 30).Draw(t, "size")))
				for i := range data {
					data[i] = byte(w.written + i)
				}
				m.accept(&w.lane, data)
				if w.written += len(data); w == m.active {
					m.allow(w)
				} else if len(data) > 0 {
					assert.Assert(t, w.written-w.received <= w.limit, "the buffer has overflowed")
				}
			},
			"fg": func(t *rapid.T) {
				w := m.pick(t)
				lower(t)
				m.raise(&w.lane)
				m.active = w
				m.allow(w)
			},
			"^Z":  lower,
			"end": func(t *rapid.T) { end(m.pick(t)) },
			"sink": func(t *rapid.T) {
				if len(m.queue) > 0 {
					m.receive(t)
				} else {
					assert.Equal(t, len(m.order), 0, "data that should flow is held")
				}
			},
		})
		lower(t)
		for _, w := range m.writers {
			end(w)
		}
		for len(m.queue) > 0 {
			m.receive(t)
		}
		for _, w := range m.writers {
			assert.Equal(t, w.received, w.written)
		}
	})
}
