package console

import "time"

// loop recognises a shell that has begun the loop that it was told to run.
type loop struct {
	started    bool
	output     int
	atStart    time.Duration // the shell's CPU clock
	atLastText time.Duration
}

// underWay is given the shell's CPU clock and the terminal's output so far. Only
// work since the last output counts, because a line editor may work for longer
// than that before it runs the line. A loop that prints gets the longer measure.
func (l *loop) underWay(cpu time.Duration, output int) bool {
	if !l.started {
		*l = loop{started: true, output: output, atStart: cpu, atLastText: cpu}
	} else if l.output != output {
		l.output, l.atLastText = output, cpu
	}
	return cpu-l.atLastText >= laterSpin || cpu-l.atStart >= firstSpin
}
