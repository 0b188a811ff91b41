package eval

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"time"

	"jobproof/platform/attr"
	"jobproof/platform/proc"
	"jobproof/shell/internal/editor"
	"jobproof/shell/internal/parse"
)

// conversation is an interactive shell's source of lines.
type conversation struct {
	*Shell
	// unread is what is left of a paste or a recalled entry of several lines.
	unread string
	// entry is the lines of the command being read, for the history.
	entry       string
	historyLost bool
}

// startInteractive sets what start-up files may then change.
func (sh *Shell) startInteractive() {
	sh.editor = &editor.Editor{Names: completions{sh}}
	sh.History = &sh.editor.History
	sh.defaults(assignment{"PS1", "$ "}, assignment{"PS2", "> "})
	if home := sh.Var("HOME"); home != "" {
		sh.defaults(assignment{"HISTFILE", home + "/.refsh_history"})
	}
}

// converse prompts for commands and runs them, until the shell exits.
func (sh *Shell) converse() {
	c := &conversation{Shell: sh}
	reader := sh.newReader(c.line, 1, true)
	reader.Eager = true
	for ends := 0; ; {
		if sh.flow == abandoning {
			c.unread = "" // What was pasted after a failure must not run blindly.
		}
		if sh.beforePrompt(); sh.flow == exiting {
			return
		}
		sh.Place, sh.aborted, c.entry = Place{Typed: true}, false, ""
		sh.tuneHistory()
		cmd, err := reader.Next()
		if !errors.Is(err, proc.ErrInterrupted) {
			c.remember()
		}
		switch {
		case sh.flow == exiting:
			return
		case errors.Is(err, io.EOF):
			if ends++; sh.obeysEndOfInput(ends) {
				return
			}
		case err != nil:
			sh.readFailed(err)
		default:
			ends, sh.Offset = 0, cmd.Offset
			sh.list(cmd.Stmts, midway)
		}
	}
}

// obeysEndOfInput reports whether the shell should leave, after so many ends in a row.
func (sh *Shell) obeysEndOfInput(ends int) bool {
	const patience = 50 // so that a terminal that is gone cannot make the shell spin
	if sh.Options.IgnoreEOF && sh.IsTerminal(0) && ends < patience {
		fmt.Fprint(sh.Stderr(), "\nUse \"exit\" to leave the shell.\n")
		return false
	}
	fmt.Fprint(sh.Stderr(), "exit\n")
	return sh.MayExit()
}

func (sh *Shell) tuneHistory() {
	history := sh.History
	history.UseFile(sh.Var("HISTFILE"))
	history.Limit = 0
	if size, err := strconv.Atoi(sh.Var("HISTSIZE")); err == nil && size > 0 {
		history.Limit = size
	} else if err == nil && size == 0 {
		history.Limit = -1
	}
}

func (c *conversation) remember() {
	if err := c.History.Add(c.entry); err != nil && !c.historyLost {
		c.historyLost = true // Once is enough.
		c.Errorf("history is not saved: %s: %s", c.Var("HISTFILE"), proc.Reason(err))
	}
}

func (c *conversation) line(continues bool) (string, error) {
	if c.unread == "" {
		name := "PS1"
		if continues {
			name = "PS2"
		}
		text, err := c.ask(c.prompt(name))
		switch {
		case errors.Is(err, editor.ErrInterrupted):
			return "", proc.ErrInterrupted
		case err != nil && continues:
			fmt.Fprint(c.Stderr(), "\n")
			return "", io.EOF
		case err != nil:
			return "", io.EOF
		}
		c.unread = strings.TrimSuffix(text, "\n") + "\n"
	}
	line, err := parse.Lines(c.unread)(continues)
	c.unread, c.entry = c.unread[len(line):], c.entry+line
	return line, err
}

// ask reads one line from the user, with the editor if the terminal allows.
func (sh *Shell) ask(prompt string) (line string, err error) {
	if sh.terminal == nil || !sh.IsTerminal(0) || !sh.IsTerminal(2) || sh.Var("TERM") == "dumb" {
		return editor.ReadPlain(keyboard{sh}, sh.Stderr(), prompt)
	}
	var keys editor.Keys
	keys.Erase, keys.WordErase, keys.Kill, keys.EOF = sh.modes.Keys()
	sh.editing(func() {
		line, err = sh.editor.ReadLine(editor.Terminal{Source: keyboard{sh}, Display: editor.NewVT(sh.Stderr(), sh.terminal.Size), Keys: keys}, prompt)
	})
	return line, err
}

// prompt returns the expansion of PS1 or PS2.
func (sh *Shell) prompt(name string) string {
	text := sh.Var(name)
	if strings.Contains(text, `\`) {
		history := sh.History
		text = editor.DecodePrompt(text, editor.Facts{
			Shell: "refsh", Version: sh.Version,
			Directory: sh.Directory, Home: sh.Var("HOME"),
			Root: os.Geteuid() == 0, Jobs: len(sh.Jobs.Listed()),
			User: attr.UserName, Now: time.Now,
			Host:          func() string { host, _ := os.Hostname(); return host },
			HistoryNumber: func() int { return history.First() + len(history.Entries()) },
		})
	}
	text = sh.expandSetting(text)
	if sh.flow == abandoning {
		// A ^C in the prompt's own command was not meant for the line to come.
		sh.flow, sh.interrupted = proceeding, false
	}
	return text
}
