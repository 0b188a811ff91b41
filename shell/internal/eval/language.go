package eval

import (
	"errors"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"jobproof/platform/proc"

	"mvdan.cc/sh/v3/expand"
	"mvdan.cc/sh/v3/syntax"
)

// language is the state of the language that a subshell does not inherit.
type language struct{}

// Variables maps names to values.
type Variables map[string]expand.Variable

// Function is a shell function.
type Function struct{ Body *syntax.Stmt }

// Assignment is NAME=value, expanded.
type Assignment struct{ Name, Value string }

// enterSubshell is called once a subshell has its state.
func (sh *Shell) enterSubshell() {}

type environment struct{ *Shell }

func (e environment) Get(name string) expand.Variable {
	text := func(s string) expand.Variable { return expand.Variable{Set: true, Kind: expand.String, Str: s} }
	switch name {
	case "?":
		return text(strconv.Itoa(e.Status))
	case "$":
		return text(strconv.Itoa(e.Pid))
	case "!":
		if e.LastPid != 0 {
			return text(strconv.Itoa(e.LastPid))
		}
	case "#":
		return text(strconv.Itoa(len(e.Params)))
	case "0":
		return text(e.Name)
	case "@", "*":
		return expand.Variable{Set: true, Kind: expand.Indexed, List: append([]string{}, e.Params...)}
	case "-":
		var letters []byte
		for _, option := range e.Options.All() {
			if *option.On && option.Letter != 0 {
				letters = append(letters, option.Letter)
			}
		}
		if e.Interactive {
			letters = append(letters, 'i')
		}
		return text(string(letters))
	}
	if n, err := strconv.Atoi(name); err == nil && n <= len(e.Params) {
		return text(e.Params[n-1])
	}
	return e.Vars[name]
}

func (e environment) Each(visit func(string, expand.Variable) bool) {
	for name, v := range e.Vars {
		if !visit(name, v) {
			return
		}
	}
}

func (e environment) Set(name string, v expand.Variable) error {
	e.SetVar(name, v.Str, false)
	return nil
}

// SetVar sets a variable.
func (sh *Shell) SetVar(name, value string, export bool) {
	sh.Vars[name] = expand.Variable{Set: true, Kind: expand.String, Str: value, Exported: export || sh.Vars[name].Exported}
}

func (sh *Shell) expander() *expand.Config {
	return &expand.Config{Env: environment{sh}, ReadDir2: os.ReadDir, NoUnset: sh.Options.NoUnset,
		CmdSubst: func(w io.Writer, cmd *syntax.CmdSubst) error {
			output, err := sh.substitute(cmd.Stmts)
			w.Write(output)
			return err
		}}
}

// fields expands words in full.
func (sh *Shell) fields(words []*syntax.Word) ([]string, error) {
	return expand.Fields(sh.expander(), words...)
}

// literal expands a word with no splitting or globbing.
func (sh *Shell) literal(word *syntax.Word) (string, error) {
	return expand.Literal(sh.expander(), word)
}

// redirectionText expands a redirection's word, or its here-document.
func (sh *Shell) redirectionText(redir *syntax.Redirect) (string, error) {
	if redir.Op == syntax.Hdoc || redir.Op == syntax.DashHdoc {
		return expand.Document(sh.expander(), redir.Hdoc)
	}
	return sh.literal(redir.Word)
}

// assignments expands assignments, and carries each out if they stand alone.
func (sh *Shell) assignments(assigns []*syntax.Assign, alone bool) (all []Assignment, err error) {
	for _, assign := range assigns {
		value, err := sh.literal(assign.Value)
		if err != nil {
			return nil, err
		}
		if all = append(all, Assignment{assign.Name.Value, value}); alone {
			sh.SetVar(assign.Name.Value, value, false)
		}
	}
	return all, nil
}

// assignFor exports assignments while a builtin or function runs. Their values
// outlast a special builtin.
func (sh *Shell) assignFor(assigns []Assignment, special bool) (undo func(), err error) {
	old := Variables{}
	for _, a := range assigns {
		old[a.Name] = sh.Vars[a.Name]
		sh.SetVar(a.Name, a.Value, true)
	}
	return func() {
		for name, v := range old {
			if !special {
				sh.Vars[name] = v
			}
		}
	}, nil
}

// environ returns the environment of a program.
func (sh *Shell) environ(assigns []Assignment) (env []string) {
	undo, _ := sh.assignFor(assigns, false)
	defer undo()
	for name, v := range sh.Vars {
		if v.Exported && v.Set {
			env = append(env, name+"="+v.Str)
		}
	}
	slices.Sort(env)
	return env
}

// findProgram searches the path, as the assignments would have it.
func (sh *Shell) findProgram(name string, assigns []Assignment) (string, error) {
	undo, _ := sh.assignFor(assigns, false)
	defer undo()
	return proc.LookPath(name, func(name string) string { return sh.Vars[name].Str })
}

// expansionFailed reports an error from expanding a word.
func (sh *Shell) expansionFailed(err error) {
	if errors.Is(err, proc.ErrInterrupted) {
		sh.Status = sh.InterruptedStatus()
		return
	}
	sh.Errorf("%v", err)
	sh.Abort(2)
}

// trace applies set -x to a command.
func (sh *Shell) trace(cmd *simple) {
	if sh.Options.XTrace {
		io.WriteString(sh.Stderr(), "+ "+strings.Join(cmd.Args, " ")+"\n")
	}
}
