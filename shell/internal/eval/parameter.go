package eval

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"jobproof/platform/attr"
	"jobproof/shell/internal/expand"
	"jobproof/shell/internal/glob"
	"jobproof/shell/internal/vars"

	"mvdan.cc/sh/v3/syntax"
)

// assignment is NAME=value, expanded.
type assignment struct{ Name, Value string }

// Var returns a variable's value, which is empty if it is unset.
func (sh *Shell) Var(name string) string { return sh.Vars.Get(name).Value }

// spelling returns the variable that name stands for, on a system whose
// environment does not tell names apart by case.
func (sh *Shell) spelling(name string) string {
	if other := attr.ExportedName(name); other != name && sh.Vars.Get(other).Exported && sh.Vars.Get(name) == (vars.Variable{}) {
		return other
	}
	return name
}

// SetVar assigns to a variable, with all the effects that has.
func (sh *Shell) SetVar(name, value string) error {
	name = sh.spelling(name)
	if err := sh.Vars.Set(name, value); err != nil {
		return err
	}
	switch name {
	case "PATH":
		clear(sh.Hashed)
	case "OPTIND":
		sh.OptionOffset = 0
	}
	if sh.Options.AllExport {
		sh.Vars.Export(name, true)
	}
	return nil
}

// Local makes a variable local to the running function.
func (sh *Shell) Local(name string) error { return sh.Vars.Shadow(&sh.locals, name, false) }

// assignments expands assignments, and carries them out if they stand alone.
// Either way, each sees those before it.
func (sh *Shell) assignments(assigns []*syntax.Assign, alone bool) (all []assignment, err error) {
	var scope vars.Scope
	defer func() { sh.Vars.Leave(scope) }()
	for i, assign := range assigns {
		if assign.Index != nil || assign.Array != nil || assign.Name == nil {
			return nil, expand.Unsupported("arrays")
		}
		name := assign.Name.Value
		value, err := expand.Value(sh.Expansions(), assign.Value)
		if err != nil {
			return nil, err
		}
		if assign.Append {
			value = sh.Var(name) + value
		}
		switch {
		case alone:
			err = sh.SetVar(name, value)
		case i < len(assigns)-1:
			if err = sh.Vars.Shadow(&scope, name, true); err == nil {
				err = sh.Vars.Set(name, value)
			}
		default:
			err = sh.Vars.Writable(name)
		}
		if err != nil {
			return nil, err
		}
		if !alone || sh.Options.XTrace {
			all = append(all, assignment{name, value})
		}
	}
	return all, nil
}

// lend exports assignments while run runs a builtin or function. If they last,
// as before a special builtin, only the export ends with it.
func (sh *Shell) lend(assigns []assignment, last bool, run func()) {
	var scope vars.Scope
	for _, a := range assigns {
		// Expanding them has shown that they are not read-only.
		if !last {
			_ = sh.Vars.Shadow(&scope, a.Name, true)
		}
		_ = sh.SetVar(a.Name, a.Value)
		sh.Vars.Lend(a.Name, true)
	}
	run()
	for _, a := range assigns {
		sh.Vars.Lend(a.Name, false)
	}
	sh.Vars.Leave(scope)
}

// environ returns the environment of a program.
func (sh *Shell) environ(assigns []assignment) []string {
	env := sh.Vars.Environ()
	if len(assigns) > 0 {
		env = slices.Clone(env)
	}
	for _, a := range assigns {
		prefix := a.Name + "="
		env = append(slices.DeleteFunc(env, func(pair string) bool { return strings.HasPrefix(pair, prefix) }), prefix+a.Value)
	}
	return env
}

// Expansions returns the shell as package expand needs it.
func (sh *Shell) Expansions() expand.Shell { return expansions{sh} }

type expansions struct{ sh *Shell }

func (e expansions) Positional() []string            { return e.sh.Params }
func (e expansions) Assign(name, value string) error { return e.sh.SetVar(name, value) }
func (e expansions) NoUnset() bool                   { return e.sh.Options.NoUnset }
func (e expansions) NoGlob() bool                    { return e.sh.Options.NoGlob }

func (e expansions) Substitute(cmd *syntax.CmdSubst) (string, error) {
	if cmd.TempFile || cmd.ReplyVar {
		return "", errors.New("bad substitution")
	}
	output, err := e.sh.substitute(cmd.Stmts)
	return string(output), err
}

func (e expansions) Charset() glob.Charset {
	for _, name := range []string{"LC_ALL", "LC_CTYPE", "LANG"} {
		if locale := strings.ToLower(e.sh.Var(name)); locale != "" {
			return glob.Charset(strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8"))
		}
	}
	return glob.Bytes
}

func (e expansions) Parameter(name string) (string, bool) {
	sh := e.sh
	if name[0] > '?' {
		v := sh.Vars.Get(sh.spelling(name))
		if !v.Set && name == "LINENO" {
			return strconv.Itoa(sh.Line), true
		}
		return v.Value, v.Set
	}
	switch name {
	case "?":
		return strconv.Itoa(sh.Status), true
	case "$":
		return strconv.Itoa(sh.Pid), true
	case "#":
		return strconv.Itoa(len(sh.Params)), true
	case "-":
		return sh.Options.letters() + sh.Flags, true
	case "!":
		if sh.LastPid == 0 {
			return "", false
		}
		return strconv.Itoa(sh.LastPid), true
	}
	switch n, err := strconv.Atoi(name); {
	case err != nil || n > len(sh.Params):
		return "", false
	case n == 0:
		return sh.Name, true
	default:
		return sh.Params[n-1], true
	}
}
