package eval

import (
	"strings"

	"jobproof/platform/proc"

	"mvdan.cc/sh/v3/syntax"
)

// simple is a simple command whose words have been expanded.
type simple struct {
	Assigns      []Assignment
	Args         []string
	Redirections []redirection
	// Spawned marks a command given to spawn, which is always a program.
	Spawned bool
	Limits  proc.Limits
}

// expandCall expands a simple command. It reports nothing itself.
func (sh *Shell) expandCall(call *syntax.CallExpr, redirs []*syntax.Redirect) (cmd simple, err error) {
	if sh.isSpawn(call) {
		err = sh.expandSpawn(call.Args, &cmd)
	} else {
		cmd.Args, err = sh.fields(call.Args)
	}
	if err != nil {
		return cmd, err
	}
	if len(cmd.Args) > 0 && !cmd.Spawned && strings.HasPrefix(cmd.Args[0], "%") {
		cmd.Args = append([]string{"fg"}, cmd.Args...)
	}
	if cmd.Redirections, err = sh.expandRedirections(redirs); err != nil {
		return cmd, err
	}
	cmd.Assigns, err = sh.assignments(call.Assigns, len(cmd.Args) == 0)
	return cmd, err
}

// isProgram reports whether the command is to be looked for on the path.
func (sh *Shell) isProgram(cmd *simple) bool {
	if len(cmd.Args) == 0 || cmd.Spawned {
		return cmd.Spawned
	}
	_, builtin := sh.builtins[cmd.Args[0]]
	return !builtin && sh.Functions[cmd.Args[0]] == nil
}

func (sh *Shell) runCall(call *syntax.CallExpr, stmt *syntax.Stmt, at position) {
	sh.substitutionStatus = 0
	cmd, err := sh.expandCall(call, stmt.Redirs)
	if err != nil {
		sh.expansionFailed(err)
		return
	}
	sh.trace(&cmd)
	if sh.isProgram(&cmd) {
		sh.runProgram(cmd, stmt, at)
		return
	}
	saved, err := sh.redirect(cmd.Redirections)
	if err != nil {
		sh.Status = sh.failure(err)
		if len(cmd.Args) > 0 && sh.builtins[cmd.Args[0]].Special {
			sh.Abort(sh.Status)
		}
	} else {
		sh.runInternal(&cmd)
	}
	if sh.keepRedirections {
		sh.keepRedirections = false
		saved.discard()
		return
	}
	sh.restore(saved)
}

// runInternal runs a function, a builtin, or a command that has no name.
func (sh *Shell) runInternal(cmd *simple) {
	if len(cmd.Args) == 0 {
		sh.Status = sh.substitutionStatus
		return
	}
	builtin := sh.builtins[cmd.Args[0]]
	function := sh.Functions[cmd.Args[0]]
	undo, err := sh.assignFor(cmd.Assigns, builtin.Special)
	defer undo()
	switch {
	case err != nil:
		sh.expansionFailed(err)
	case function != nil && !builtin.Special:
		sh.call(function, cmd.Args)
	default:
		sh.Status = builtin.Run(sh, cmd.Args)
	}
}

// runProgram runs an external program as a foreground job.
func (sh *Shell) runProgram(cmd simple, stmt *syntax.Stmt, at position) {
	if at == final && sh.replaceable() {
		defer sh.restore(sh.fillStreams(nil))
		saved, err := sh.redirect(cmd.Redirections)
		defer sh.restore(saved)
		if err == nil {
			err = sh.exec(&cmd)
		}
		sh.Status = sh.failure(err)
		return
	}
	sh.runForeground([]stage{{stmt: stmt, expanded: &cmd}})
}

// RunProgram runs an external program as a foreground job, for a builtin, and
// returns its status. The assignments apply to it and to the search for it.
func (sh *Shell) RunProgram(args []string, assigns ...Assignment) int {
	sh.runForeground([]stage{{expanded: &simple{Args: args, Assigns: assigns, Spawned: true}}})
	return sh.Status
}
