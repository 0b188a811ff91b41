package stub

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
	"gotest.tools/v3/assert"
	is "gotest.tools/v3/assert/cmp"
)

// What the actions do is compared with the full probe in package e2e. This shows that a stub does them by itself.
func TestCommonActionsNeedNoFullProbe(t *testing.T) {
	const noFullProbe = 127
	for _, c := range []struct {
		skill                Skill
		args, input, printed string
		status               int
		detached             bool
	}{
		{Relay, "a say=one warn=two", "x\ny", "a: one\na: two\nx\ny", 0, false},
		{Relay, "a modes=-echo,tostop where", "", "a: in the foreground\n", 0, false},
		{Reader, "a", "x\r\n\"é\nlast", "a: read x\na: read \"é\na: read last\na: end of input\n", 0, false},
		{Nap, "a say=one setsid", "", "a: one\nprobe: cannot run", noFullProbe, false},
		{Nap, "a modes=echoe", "", "probe: cannot run", noFullProbe, false},
		{Nap, "a say=late", "", "probe: cannot run", noFullProbe, true},
	} {
		t.Run(c.args, func(t *testing.T) {
			s := Stub{Name: "probe", Skill: c.skill, Bin: t.TempDir(), Full: t.TempDir()}
			s.Log = filepath.Join(s.Bin, "log")
			assert.NilError(t, s.Install())
			assert.NilError(t, os.WriteFile(s.Log, nil, 0o644))
			assert.NilError(t, os.Remove(filepath.Join(s.Full, s.Name)))
			master, slave, err := pty.Open()
			assert.NilError(t, err)
			defer master.Close()
			defer slave.Close()

			cmd := exec.CommandContext(t.Context(), filepath.Join(s.Bin, s.Name), strings.Fields(c.args)...)
			cmd.Stdin, cmd.ExtraFiles = strings.NewReader(c.input), []*os.File{slave}
			cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: !c.detached, Ctty: 3}
			printed, _ := cmd.CombinedOutput()
			before, _, _ := strings.Cut(string(printed), " "+s.Full)
			assert.Check(t, is.Equal(before, c.printed))
			assert.Check(t, is.Equal(cmd.ProcessState.ExitCode(), c.status))
		})
	}
}
