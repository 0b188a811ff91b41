package console

import (
	"testing"
	"time"

	"gotest.tools/v3/assert"
)

func TestWhenALoopIsUnderWay(t *testing.T) {
	type look struct{ milliseconds, output int }
	for name, looks := range map[string][]look{ // it is at the last look, and no sooner
		"silent":                     {{100, 0}, {110, 0}, {111, 0}},
		"after an editor's output":   {{0, 0}, {20, 1}, {40, 2}, {45, 2}, {50, 2}, {51, 2}},
		"after output that was late": {{0, 0}, {20, 0}, {21, 5}, {31, 5}, {32, 5}},
		"printing":                   {{0, 0}, {100, 1}, {200, 2}, {250, 3}},
	} {
		var l loop
		for i, now := range looks {
			found := l.underWay(time.Duration(now.milliseconds)*time.Millisecond, now.output)
			assert.Check(t, found == (i == len(looks)-1), "%s, look %d", name, i+1)
		}
	}
}
