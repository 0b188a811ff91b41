package eval

import (
	"math"
	"strings"
	"testing"
	"time"

	"jobproof/platform/proc"

	"gotest.tools/v3/assert"
)

func TestParseSpawn(t *testing.T) {
	for line, want := range map[string]proc.Limits{
		"prog -x":                                {},
		"--memory 4096 prog -x":                  {Memory: 4096},
		"--memory=64k -- prog -x":                {Memory: 64 << 10},
		"--memory 2GiB --cpu-time 2m -- prog -x": {Memory: 2 << 30, CPUTime: 2 * time.Minute},
		"--cpu-time 5 --memory 100MB prog -x":    {Memory: 100 << 20, CPUTime: 5 * time.Second},
	} {
		limits, program, err := ParseSpawn(strings.Fields("spawn " + line))
		assert.NilError(t, err, line)
		assert.Equal(t, limits, want, line)
		assert.DeepEqual(t, program, []string{"prog", "-x"})
	}
}

func TestParseSpawnRefuses(t *testing.T) {
	for line, want := range map[string]string{
		"":                        "no program was named",
		"--memory 1M --":          "no program was named",
		"--memory":                `--memory: "" is not a size`,
		"--memory 0 prog":         "is not a size",
		"--memory -1 prog":        "is not a size",
		"--memory 1.5G prog":      "is not a size",
		"--memory \xff prog":      "is not a size",
		"--memory 1X prog":        "is not a size",
		"--memory 99999999T prog": "is not a size",
		"--cpu-time 0 prog":       "is not a time",
		"--cpu-time soon prog":    "is not a time",
		"--cpu-rate 101 prog":     "is not a percentage",
		"--nice 1 prog":           "--nice: unknown option",
	} {
		_, _, err := ParseSpawn(strings.Fields("spawn " + line))
		assert.ErrorContains(t, err, want, line)
	}
}

// Whatever limits are accepted, the program is the end of the arguments, intact.
func FuzzParseSpawn(f *testing.F) {
	f.Add("--memory=2GiB --cpu-time 90s --cpu-rate 5% -- prog -x")
	f.Fuzz(func(t *testing.T, line string) {
		args := strings.Split("spawn "+line, " ")
		if limits, program, err := ParseSpawn(args); err == nil {
			assert.Assert(t, len(program) > 0 && limits.Memory <= math.MaxInt64 && limits.CPUTime >= 0, limits)
			assert.DeepEqual(t, program, args[len(args)-len(program):])
		}
	})
}
