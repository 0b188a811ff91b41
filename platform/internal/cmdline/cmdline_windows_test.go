package cmdline

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/windows"
	"gotest.tools/v3/assert"
	"gotest.tools/v3/fs"
	"pgregory.net/rapid"
)

func awkwardArguments() *rapid.Generator[[]string] {
	return rapid.SliceOfN(rapid.StringOf(rapid.RuneFrom([]rune("ab \t\n\"\\'&|<>^%!(),;=é世😀"))), 0, 6)
}

func TestArgumentsSurviveCommandLineToArgvW(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.SampledFrom([]string{"x", `C:\Program Files\x.exe`}).Draw(t, "name")
		args := append([]string{name}, awkwardArguments().Draw(t, "args")...)
		command, err := New(`C:\x.exe`, args)
		assert.NilError(t, err)
		parsed, err := windows.DecomposeCommandLine(command.Line)
		assert.NilError(t, err)
		assert.DeepEqual(t, parsed, args)
	})
}

func TestBatchWordLeavesNothingActive(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, arg := range awkwardArguments().Draw(t, "args") {
			word, err := batchWord(arg)
			if err != nil {
				assert.Assert(t, strings.ContainsAny(arg, "\"%!\n") || strings.HasSuffix(arg, `\`), "refused %q", arg)
				continue
			}
			assert.Assert(t, !strings.ContainsAny(word, "%!\n"), word)
			assert.Assert(t, word == `"`+arg+`"` || !strings.ContainsAny(word, " \t\"&|<>^(),;="), word)
			parsed, err := windows.DecomposeCommandLine("x " + word)
			assert.NilError(t, err)
			assert.DeepEqual(t, parsed, []string{"x", arg})
		}
	})
}

func TestBatchFileGetsItsArgumentAsText(t *testing.T) {
	script := filepath.Join(fs.NewDir(t, "batch file").Path(), "show.cmd")
	assert.NilError(t, os.WriteFile(script, []byte("@echo \"%~1\" \"%~2\"\r\n"), 0o600))
	defer os.Remove(script)
	for _, arg := range []string{"plain", "two words", "a&echo b", "a|b", "a>b", "(a)", "a,b=c", `C:\dir\`} {
		command, err := New(script, []string{"show", arg, "next"})
		assert.NilError(t, err)
		cmd := exec.Command(command.Program)
		cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: command.Line}
		out, err := cmd.CombinedOutput()
		assert.NilError(t, err, "%s", out)
		assert.Equal(t, string(out), `"`+arg+`" "next"`+"\r\n")
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ path, arg, want string }{
		{"x.bat", `"&b`, `act on its '"'`},
		{"x.CMD", "%PATH%", `act on its '%'`},
		{"x.bat. ", "!a!", `act on its '!'`},
		{"x.bat", "a\nb", `act on its '\n'`},
		{"x.bat", `a b\`, "ends in a backslash"},
		{"%x%.bat", "a", `act on its '%'`},
		{"x.exe", "a\x00b", "null character"},
	} {
		_, err := New(c.path, []string{"x", c.arg})
		assert.ErrorContains(t, err, c.want)
	}
}
