package eval

import (
	"strings"

	"jobproof/shell/internal/wire"

	"mvdan.cc/sh/v3/syntax"
)

// text returns a stage as the job table shows it: on one line but for newlines in
// quotes, and without the bodies of here-documents.
func (sh *Shell) text(s stage) string {
	if s.stmt == nil {
		return strings.Join(s.expanded.Args, " ") // all that a subshell was sent
	}
	text := sh.print(s.stmt)
	if strings.Contains(text, "\n") {
		text = sh.print(withoutDocuments(s.stmt))
	}
	if s.joinErrors {
		text += " 2>&1"
	}
	return text
}

func (sh *Shell) print(stmt *syntax.Stmt) string {
	if sh.printer == nil {
		sh.printer = syntax.NewPrinter(syntax.SingleLine(true), syntax.SpaceRedirects(true))
	}
	var text strings.Builder
	_ = sh.printer.Print(&text, stmt) // a Builder does not fail
	return text.String()
}

// withoutDocuments returns a copy that is fit only for printing. The printer gives
// every << a body, so each becomes a < with another < for its descriptor.
func withoutDocuments(stmt *syntax.Stmt) *syntax.Stmt {
	bare := new(syntax.Stmt)
	_ = wire.Decode(wire.Encode(stmt), bare) // it has just been encoded
	syntax.Walk(bare, func(node syntax.Node) bool {
		if r, ok := node.(*syntax.Redirect); ok && r.Op == syntax.Hdoc {
			if r.N == nil {
				r.N = &syntax.Lit{ValuePos: r.OpPos, ValueEnd: r.OpPos}
			}
			r.N.Value, r.Op, r.Hdoc = r.N.Value+"<", syntax.RdrIn, nil
		}
		return true
	})
	return bare
}
