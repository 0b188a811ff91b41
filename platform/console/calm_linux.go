package console

import "time"

// A process spins if it uses this much CPU time while nothing else changes.
// Counting CPU time, not elapsed time, makes the judgement the same under load.
const (
	firstSpin = 250 * time.Millisecond // longer than a slow program's start
	laterSpin = 10 * time.Millisecond
)

// calm recognises a session that never stops running, yet has nothing more to do.
type calm struct {
	changes, output int
	since           map[*member]time.Duration // CPU clocks when things last changed
	sleeps          map[*thread]sleepCounts   // of the threads found napping after that
	loop            loop
}

// sleepCounts is how often a thread had gone to sleep, when first asked and when last.
type sleepCounts struct{ first, last int }

func (c *calm) judge(t *Terminal, doing activity, p Patience) Rest {
	switch doing {
	case blocked:
		return Final
	case timed:
		return Steady
	}
	if p.Looping && c.loop.underWay(cpuTime(t.shell), t.output) {
		return Steady
	}
	if c.since == nil || c.changes != t.tree.changes || c.output != t.output {
		c.changes, c.output = t.tree.changes, t.output
		c.since, c.sleeps = map[*member]time.Duration{}, map[*thread]sleepCounts{}
		for _, m := range t.tree.members {
			c.since[m] = m.cpu
		}
		return Busy
	}
	rest, spinners := Steady, false
	for _, m := range t.tree.members {
		if m.activity == active && m.cpu-c.since[m] >= m.spinAfter() {
			m.spun, spinners = true, true
		} else if m.activity == active || m.activity == napping && !c.wokeInVain(m, &t.tree.buf) {
			rest = Busy
		}
	}
	if doing == active && !spinners {
		return Busy // something ran during the look
	}
	return rest
}

func (m *member) spinAfter() time.Duration {
	if m.spun {
		return laterSpin
	}
	return firstSpin
}

// wokeInVain reports whether each napping thread of a process has had its turn
// since things last changed, and went back to sleep. One that naps very briefly
// gets several: Go's monitor thread acts only on what it has seen twice.
//
// Race: a turn counts only from the next look on. This one may have come before
// the turn, and so have missed what it changed.
func (c *calm) wokeInVain(m *member, buf *[]byte) bool {
	const brief, briefTurns = 20 * time.Millisecond, 6
	all := true
	for _, th := range m.threads {
		if th.nap == 0 {
			continue
		}
		count, turns := th.sleeps(buf), 1
		if th.nap < brief {
			turns = briefTurns
		}
		before, seen := c.sleeps[th]
		if !seen {
			before = sleepCounts{count, count}
		}
		c.sleeps[th] = sleepCounts{before.first, count}
		all = all && before.last-before.first >= turns
	}
	return all
}
