package wire

import (
	"reflect"

	"mvdan.cc/sh/v3/syntax"
)

// nodeTypes lists what the interfaces in a syntax tree can hold.
func nodeTypes() [38]reflect.Type {
	return [...]reflect.Type{
		reflect.TypeFor[*syntax.ArithmCmd](),
		reflect.TypeFor[*syntax.ArithmExp](),
		reflect.TypeFor[*syntax.BinaryArithm](),
		reflect.TypeFor[*syntax.BinaryCmd](),
		reflect.TypeFor[*syntax.BinaryTest](),
		reflect.TypeFor[*syntax.Block](),
		reflect.TypeFor[*syntax.BraceExp](),
		reflect.TypeFor[*syntax.CStyleLoop](),
		reflect.TypeFor[*syntax.CallArithm](),
		reflect.TypeFor[*syntax.CallExpr](),
		reflect.TypeFor[*syntax.CaseClause](),
		reflect.TypeFor[*syntax.CmdSubst](),
		reflect.TypeFor[*syntax.CoprocClause](),
		reflect.TypeFor[*syntax.DblQuoted](),
		reflect.TypeFor[*syntax.DeclClause](),
		reflect.TypeFor[*syntax.ExtGlob](),
		reflect.TypeFor[*syntax.FlagsArithm](),
		reflect.TypeFor[*syntax.ForClause](),
		reflect.TypeFor[*syntax.FuncDecl](),
		reflect.TypeFor[*syntax.IfClause](),
		reflect.TypeFor[*syntax.LetClause](),
		reflect.TypeFor[*syntax.Lit](),
		reflect.TypeFor[*syntax.ParamExp](),
		reflect.TypeFor[*syntax.ParenArithm](),
		reflect.TypeFor[*syntax.ParenTest](),
		reflect.TypeFor[*syntax.ProcSubst](),
		reflect.TypeFor[*syntax.RepeatClause](),
		reflect.TypeFor[*syntax.SglQuoted](),
		reflect.TypeFor[*syntax.Subshell](),
		reflect.TypeFor[*syntax.TestClause](),
		reflect.TypeFor[*syntax.TestDecl](),
		reflect.TypeFor[*syntax.TimeClause](),
		reflect.TypeFor[*syntax.TryClause](),
		reflect.TypeFor[*syntax.UnaryArithm](),
		reflect.TypeFor[*syntax.UnaryTest](),
		reflect.TypeFor[*syntax.WhileClause](),
		reflect.TypeFor[*syntax.Word](),
		reflect.TypeFor[*syntax.WordIter](),
	}
}
