//go:build stress

package e2e

import (
	"encoding/json"
	"flag"
	"os"
	"strconv"
	"syscall"
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/report"
	"jobproof/harness/internal/result"
)

var (
	refshRounds   = flag.Int("refsh", 200, "rounds of the suite on refsh")
	bashRounds    = flag.Int("bash", 50, "rounds of the suite on bash")
	hostileRounds = flag.Int("hostile", 5, "rounds on both, as nobody, under nohup")
)

// TestStress runs the suite many times beside eight busy loops. Each run has no
// terminal, a TMPDIR with a space in it, and so few descriptors that a leak of
// one in each scenario would end it.
func TestStress(t *testing.T) {
	for _, c := range []struct {
		name    string
		rounds  int
		shells  []string
		hostile bool
	}{
		{"refsh", *refshRounds, []string{"--shell", "refsh"}, false},
		{"bash", *bashRounds, []string{"--shell", "bash"}, false},
		{"unprivileged under nohup", *hostileRounds, []string{"--shell", "refsh", "--shell", "bash"}, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			w := newWorkspace(t, nil)
			defer w.startMany(8, "bash", "-c", "while :; do :; done")()

			cmd := w.command(append([]string{"run", "--json", "out.json", "--repeat", strconv.Itoa(c.rounds)}, c.shells...)...)
			cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
			if c.hostile {
				cmd.Args = append([]string{"nohup"}, cmd.Args...)
				if os.Geteuid() == 0 {
					cmd.SysProcAttr.Credential = &syscall.Credential{Uid: 65534, Gid: 65534}
				}
			}
			cmd.Path, cmd.Args = "/bin/bash", append([]string{"bash", "-c", `ulimit -n 1024; exec "$@"`, "-"}, cmd.Args...)
			cmd.Stderr = os.Stderr
			assert.Check(t, cmd.Run())
			checkVerdicts(t, w.read("out.json"))
		})
	}
}

// TestStressASlowShell looks for a session that is taken to be at rest too soon.
// In the suite that would mostly go unseen, as its checks pass either way.
func TestStressASlowShell(t *testing.T) {
	w := newWorkspace(t, map[string]string{
		"sh":     script(`while read -r line; do sleep 0.025; $line; done`),
		"s.yaml": steps("type: say a hello", "check: {never_ran: a}"),
	})
	for _, r := range w.results(1, "s.yaml", "--shell", "./sh", "--repeat", "10000", "-j", "3") {
		assert.Check(t, r.Status == result.Fail, "round %d was judged before the shell had acted", r.Repetition)
	}
}

// checkVerdicts wants none unexpected. A known deviation that passes once is
// unexpected too, unless it is marked as intermittent.
func checkVerdicts(t *testing.T, resultFile string) {
	var file result.File
	assert.NilError(t, json.Unmarshal([]byte(resultFile), &file))
	counts := map[result.Status]int{}
	for _, r := range file.Results {
		if counts[r.Status]++; r.Unexpected() {
			t.Errorf("round %d: %s", r.Repetition, report.Explain(r, report.Style{}))
		}
	}
	assert.Assert(t, counts[result.Pass] > 0)
	t.Logf("%d results: %v", len(file.Results), counts)
}
