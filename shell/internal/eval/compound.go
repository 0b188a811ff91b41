package eval

import (
	"fmt"
	"time"

	"jobproof/platform/attr"
	"jobproof/shell/internal/expand"
	"jobproof/shell/internal/format"

	"mvdan.cc/sh/v3/syntax"
)

// compound runs any command but a simple one, a pipeline or a subshell.
func (sh *Shell) compound(cmd syntax.Command, at position) {
	switch cmd := cmd.(type) {
	case *syntax.Block:
		sh.list(cmd.Stmts, at)
	case *syntax.BinaryCmd:
		if sh.test(cmd.X) == (cmd.Op == syntax.AndStmt) && sh.flow == proceeding {
			sh.stmt(cmd.Y, at)
		}
	case *syntax.IfClause:
		sh.ifClause(cmd, at)
	case *syntax.WhileClause:
		sh.whileLoop(cmd)
	case *syntax.ForClause:
		sh.forLoop(cmd)
	case *syntax.CaseClause:
		sh.caseClause(cmd, at)
	case *syntax.FuncDecl:
		sh.define(cmd)
	case *syntax.TimeClause:
		sh.timed(cmd)
	case *syntax.ArithmCmd:
		sh.expansionFailed(expand.Unsupported("(( ))"))
	case *syntax.TestClause:
		sh.expansionFailed(expand.Unsupported("[[ ]]"))
	case *syntax.CoprocClause:
		sh.expansionFailed(expand.Unsupported("coproc"))
	default:
		sh.expansionFailed(expand.Unsupported("this kind of command"))
	}
}

// test runs a condition, and reports whether it succeeded.
func (sh *Shell) test(stmts ...*syntax.Stmt) bool {
	sh.Tested++
	sh.list(stmts, midway)
	sh.Tested--
	return sh.Status == 0
}

func (sh *Shell) ifClause(cmd *syntax.IfClause, at position) {
	for ; cmd != nil; cmd = cmd.Else {
		if len(cmd.Cond) == 0 || sh.test(cmd.Cond...) || sh.flow != proceeding {
			sh.list(cmd.Then, at)
			return
		}
	}
	sh.Status = 0
}

func (sh *Shell) whileLoop(cmd *syntax.WhileClause) {
	sh.Loops++
	for status := 0; ; status = sh.Status {
		if sh.test(cmd.Cond...) == cmd.Until && sh.flow == proceeding {
			sh.Status = status
			break
		}
		if sh.list(cmd.Do, midway); !sh.loopGoesOn() {
			break
		}
	}
	sh.Loops--
}

func (sh *Shell) forLoop(cmd *syntax.ForClause) {
	loop, ok := cmd.Loop.(*syntax.WordIter)
	items, err := sh.Params, error(nil)
	switch {
	case !ok || cmd.Select:
		err = expand.Unsupported("select")
	case !syntax.ValidName(loop.Name.Value):
		err = fmt.Errorf("for: %s: not a valid name", loop.Name.Value)
	case loop.InPos.IsValid():
		items, err = sh.fields(loop.Items)
	}
	if len(items) == 0 {
		sh.Status = 0
	}
	sh.Loops++
	for i := 0; err == nil && i < len(items); i++ {
		if err = sh.SetVar(loop.Name.Value, items[i]); err == nil {
			if sh.list(cmd.Do, midway); !sh.loopGoesOn() {
				break
			}
		}
	}
	sh.Loops--
	if err != nil {
		sh.expansionFailed(err)
	}
}

// loopGoesOn is asked after a loop's body, and takes this loop's share of a
// break or continue.
func (sh *Shell) loopGoesOn() bool {
	flow := sh.flow
	if flow != breaking && flow != continuing {
		return flow == proceeding
	}
	if sh.levels--; sh.levels > 0 {
		return false
	}
	sh.flow = proceeding
	return flow == continuing
}

// Break leaves some loops, or all if there are fewer.
func (sh *Shell) Break(levels int) { sh.leaveLoops(breaking, levels) }

// Continue goes on to the next round of a loop, where 1 is the innermost.
func (sh *Shell) Continue(levels int) { sh.leaveLoops(continuing, levels) }

func (sh *Shell) leaveLoops(how flow, levels int) {
	if sh.Loops > 0 {
		sh.flow, sh.levels = how, min(levels, sh.Loops)
	}
}

func (sh *Shell) caseClause(cmd *syntax.CaseClause, at position) {
	subject, err := sh.literal(cmd.Word)
	ran, fallen := false, false
	for _, item := range cmd.Items {
		matched := fallen
		for i := 0; err == nil && !matched && i < len(item.Patterns); i++ {
			var pattern string
			pattern, err = expand.Pattern(sh.Expansions(), item.Patterns[i])
			matched = err == nil && expand.Match(sh.Expansions(), pattern, subject)
		}
		if !matched {
			continue
		}
		ran, fallen = ran || len(item.Stmts) > 0, item.Op == syntax.Fallthrough
		if sh.list(item.Stmts, at && item.Op == syntax.Break); item.Op == syntax.Break || sh.flow != proceeding {
			break
		}
	}
	if err != nil {
		sh.expansionFailed(err)
	} else if !ran {
		sh.Status = 0
	}
}

// timed runs a pipeline, and reports the time that it took.
func (sh *Shell) timed(cmd *syntax.TimeClause) {
	used := func() (user, system time.Duration) {
		self, children := attr.Times()
		return self.User + children.User, self.System + children.System
	}
	start := time.Now()
	userBefore, systemBefore := used()
	if cmd.Stmt == nil {
		sh.Status = 0
	} else {
		sh.stmt(cmd.Stmt, midway)
	}
	user, system := used()
	elapsed, user, system := time.Since(start), user-userBefore, system-systemBefore
	if cmd.PosixFormat {
		fmt.Fprintf(sh.Stderr(), "real %.2f\nuser %.2f\nsys %.2f\n", elapsed.Seconds(), user.Seconds(), system.Seconds())
	} else {
		fmt.Fprintf(sh.Stderr(), "\nreal\t%s\nuser\t%s\nsys\t%s\n", format.Duration(elapsed), format.Duration(user), format.Duration(system))
	}
}
