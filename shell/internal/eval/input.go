package eval

import (
	"errors"
	"io"
	"os"
	"strings"

	"jobproof/platform/proc"
	"jobproof/shell/internal/editor"

	"mvdan.cc/sh/v3/syntax"
)

func parse(text string) (*syntax.File, error) {
	return syntax.NewParser().Parse(strings.NewReader(text), "")
}

// runText runs commands, as for a trap.
func (sh *Shell) runText(text string) { sh.runSource(text, midway) }

func (sh *Shell) runSource(text string, at position) {
	file, err := parse(text)
	if err != nil {
		sh.Errorf("%v", err)
		sh.Abort(2)
		return
	}
	sh.list(file.Stmts, at)
}

// Main runs a shell that is not a subshell, and returns its status.
func (sh *Shell) Main(args []string) int {
	sh.Name, sh.Pid, sh.Vars, sh.Functions = args[0], os.Getpid(), Variables{}, map[string]*Function{}
	for _, pair := range os.Environ() {
		name, value, _ := strings.Cut(pair, "=")
		sh.SetVar(name, value, true)
	}
	given := map[rune]bool{}
	for args = args[1:]; len(args) > 0 && strings.IndexAny(args[0], "+-") == 0; args = args[1:] {
		flags := args[0]
		for _, letter := range flags[1:] {
			name := string(letter)
			if given[letter] = true; letter == 'o' && len(args) > 1 {
				args = args[1:]
				name = args[0]
			}
			sh.Options.Set(name, flags[0] == '-')
		}
	}
	if given['i'] || len(args) == 0 && sh.Files[0].IsTerminal() && sh.Files[2].IsTerminal() {
		sh.BecomeInteractive()
		sh.Options.Monitor = sh.Options.Monitor || !given['m'] && sh.HasTerminal()
	}
	sh.ApplyOptions()
	switch {
	case len(args) == 0:
		sh.readCommands()
	case given['c']:
		sh.Params = args[min(2, len(args)):]
		sh.runSource(args[0], final)
	default:
		text, err := os.ReadFile(args[0])
		if err != nil {
			sh.Errorf("%s: %s", args[0], proc.Reason(err))
			return 127
		}
		sh.Name, sh.Params = args[0], args[1:]
		sh.runSource(string(text), midway)
	}
	return sh.Finish()
}

func (sh *Shell) readCommands() {
	var lines editor.Editor
	for sh.beforePrompt(); sh.flow != exiting; sh.beforePrompt() {
		text, err := sh.readCommand(&lines)
		switch {
		case err == nil:
			sh.runText(text)
		case errors.Is(err, editor.ErrInterrupted):
		case sh.flow == exiting:
			return
		default:
			if sh.Interactive {
				io.WriteString(sh.Stderr(), "exit\n")
			}
			if sh.MayExit() {
				return
			}
		}
	}
}

func (sh *Shell) readCommand(lines *editor.Editor) (text string, err error) {
	prompt := "$ "
	if ps1 := sh.Vars["PS1"]; ps1.Set {
		prompt = ps1.Str
	}
	for ; ; prompt = "> " {
		var line string
		switch {
		case !sh.Interactive:
			line, err = editor.ReadPlain(keyboard{sh}, io.Discard, "")
		case sh.terminal == nil || !sh.Files[0].IsTerminal():
			line, err = editor.ReadPlain(keyboard{sh}, sh.Stderr(), prompt)
		default:
			display := editor.NewVT(sh.Stderr(), func() int { columns, _ := sh.terminal.Size(); return columns })
			sh.editing(func() { line, err = lines.ReadLine(editor.Terminal{Source: keyboard{sh}, Display: display}, prompt) })
		}
		if err != nil {
			return "", err
		}
		text += line + "\n"
		if _, err := parse(text); !syntax.IsIncomplete(err) {
			return text, nil
		}
	}
}
