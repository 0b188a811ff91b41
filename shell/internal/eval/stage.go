package eval

import "mvdan.cc/sh/v3/syntax"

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

// asksForResult reports whether a stage starts with the result builtin.
func (sh *Shell) asksForResult(s stage) bool {
	stmt := s.stmt
	if s.expanded != nil {
		return false
	}
	if inner, ok := stmt.Cmd.(*syntax.Subshell); ok && len(inner.Stmts) > 0 {
		stmt = stages(inner.Stmts[0])[0].stmt
	}
	call, ok := stmt.Cmd.(*syntax.CallExpr)
	return ok && sh.callsBuiltin(call, "result")
}

// callsBuiltin reports whether a command's first word is a builtin's name, written out.
func (sh *Shell) callsBuiltin(call *syntax.CallExpr, name string) bool {
	return len(call.Args) > 0 && call.Args[0].Lit() == name && sh.Functions[name] == nil
}
