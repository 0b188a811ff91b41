package eval

import (
	"path"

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
		for ; cmd != nil; cmd = cmd.Else {
			if len(cmd.Cond) == 0 || sh.test(cmd.Cond...) || sh.flow != proceeding {
				sh.list(cmd.Then, at)
				return
			}
		}
		sh.Status = 0
	case *syntax.WhileClause:
		status := 0
		for sh.test(cmd.Cond...) != cmd.Until && sh.iterate(cmd.Do) {
			status = sh.Status
		}
		if sh.flow == proceeding {
			sh.Status = status
		}
	case *syntax.ForClause:
		sh.forLoop(cmd)
	case *syntax.CaseClause:
		sh.caseClause(cmd, at)
	case *syntax.FuncDecl:
		sh.Functions[cmd.Name.Value], sh.Status = &Function{cmd.Body}, 0
	default:
		sh.Errorf("this syntax is not supported")
		sh.Abort(2)
	}
}

func (sh *Shell) test(stmts ...*syntax.Stmt) bool {
	sh.Tested++
	sh.list(stmts, midway)
	sh.Tested--
	return sh.Status == 0
}

// iterate runs a loop's body, and reports whether the loop goes on.
func (sh *Shell) iterate(body []*syntax.Stmt) bool {
	sh.list(body, midway)
	flow := sh.flow
	if flow == breaking || flow == continuing {
		sh.flow = proceeding
	}
	return flow == proceeding || flow == continuing
}

func (sh *Shell) forLoop(cmd *syntax.ForClause) {
	loop, ok := cmd.Loop.(*syntax.WordIter)
	if !ok {
		sh.compound(nil, midway)
		return
	}
	items, err := sh.fields(loop.Items)
	if err != nil {
		sh.expansionFailed(err)
		return
	}
	for _, item := range items {
		if sh.SetVar(loop.Name.Value, item, false); !sh.iterate(cmd.Do) {
			break
		}
	}
}

func (sh *Shell) caseClause(cmd *syntax.CaseClause, at position) {
	subject, _ := sh.literal(cmd.Word)
	for _, item := range cmd.Items {
		for _, word := range item.Patterns {
			pattern, _ := sh.literal(word)
			if matched, _ := path.Match(pattern, subject); matched {
				sh.list(item.Stmts, at)
				return
			}
		}
	}
	sh.Status = 0
}

// call runs a function. args[0] is its name.
func (sh *Shell) call(function *Function, args []string) {
	params := sh.Params
	sh.Params = args[1:]
	sh.stmt(function.Body, midway)
	sh.Params = params
	if sh.flow == returning {
		sh.flow = proceeding
	}
}

// Break leaves the innermost loop.
func (sh *Shell) Break() { sh.flow = breaking }
