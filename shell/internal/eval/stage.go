package eval

import (
	"strings"

	"mvdan.cc/sh/v3/syntax"
)

// A stage is what one process of a job is to run.
type stage struct {
	stmt *syntax.Stmt
	// expanded is set if the shell has found the statement to be a program.
	expanded *simple
	// joinErrors is set before |&.
	joinErrors bool
}

func isPipeline(stmt *syntax.Stmt) bool {
	cmd, ok := stmt.Cmd.(*syntax.BinaryCmd)
	return ok && (cmd.Op == syntax.Pipe || cmd.Op == syntax.PipeAll)
}

// stages splits a statement at its pipes, and leaves out its ! and &.
func stages(stmt *syntax.Stmt) []stage {
	if !isPipeline(stmt) {
		return []stage{{stmt: &syntax.Stmt{Cmd: stmt.Cmd, Redirs: stmt.Redirs, Position: stmt.Position}}}
	}
	cmd := stmt.Cmd.(*syntax.BinaryCmd)
	left := stages(cmd.X)
	left[len(left)-1].joinErrors = cmd.Op == syntax.PipeAll
	return append(left, stages(cmd.Y)...)
}

// detached returns the stages that run a list apart from the shell.
func detached(stmts ...*syntax.Stmt) []stage {
	if len(stmts) == 1 && !stmts[0].Negated && !stmts[0].Background {
		return stages(stmts[0])
	}
	if len(stmts) == 1 {
		return []stage{{stmt: stmts[0]}}
	}
	return []stage{{stmt: &syntax.Stmt{Cmd: &syntax.Block{Stmts: stmts}}}}
}

// expandForSubshell does a subshell's work of expanding its one command, which
// saves starting it. It returns nil unless that leaves no trace in this shell,
// and the command is a program.
func (sh *Shell) expandForSubshell(s stage) *simple {
	stmt := s.stmt
	if inner, ok := stmt.Cmd.(*syntax.Subshell); ok && len(inner.Stmts) == 1 && len(stmt.Redirs) == 0 {
		stmt = inner.Stmts[0]
	}
	cmd := sh.expandHarmlessly(stmt)
	if cmd == nil || !sh.isProgram(cmd) {
		return nil
	}
	if s.joinErrors {
		cmd.Redirections = append(cmd.Redirections, errorsToOutput())
	}
	sh.trace(cmd)
	return cmd
}

// expandHarmlessly expands a simple command that has a name, if that can be done
// with no effect and no error. Otherwise it returns nil.
func (sh *Shell) expandHarmlessly(stmt *syntax.Stmt) *simple {
	call, ok := stmt.Cmd.(*syntax.CallExpr)
	if !ok || len(call.Args) == 0 || stmt.Negated || stmt.Background || !isPure(stmt) {
		return nil
	}
	// Words that all expand to nothing would have the assignments carried out.
	if args, err := sh.fields(call.Args[:1]); err != nil || len(args) == 0 {
		return nil
	}
	cmd, err := sh.expandCall(call, stmt.Redirs)
	if err != nil {
		return nil
	}
	return &cmd
}

// isPure reports whether expanding a node can neither assign nor run anything.
func isPure(node syntax.Node) bool {
	pure := true
	syntax.Walk(node, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.CmdSubst, *syntax.ProcSubst, *syntax.ArithmExp:
			pure = false
		case *syntax.ParamExp:
			assigns := node.Exp != nil && (node.Exp.Op == syntax.AssignUnset || node.Exp.Op == syntax.AssignUnsetOrNull)
			pure = pure && !assigns && node.Slice == nil && node.Index == nil
		}
		return pure
	})
	return pure
}

// text returns a stage as the job table shows it, on one line.
func (sh *Shell) text(s stage) string {
	if s.stmt == nil {
		return strings.Join(s.expanded.Args, " ")
	}
	if sh.printer == nil {
		sh.printer = syntax.NewPrinter(syntax.SingleLine(true), syntax.SpaceRedirects(true))
	}
	var text strings.Builder
	_ = sh.printer.Print(&text, s.stmt) // a Builder does not fail
	line, _, _ := strings.Cut(text.String(), "\n")
	if s.joinErrors {
		line += " 2>&1"
	}
	return line
}
