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

// text returns a stage as the job table shows it, on one line.
func (sh *Shell) text(s stage) string {
	if s.stmt == nil {
		return strings.Join(s.expanded.Args, " ") // all that a subshell was sent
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
