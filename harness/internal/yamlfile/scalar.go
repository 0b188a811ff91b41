package yamlfile

import (
	"regexp"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"
)

// scalar returns a node's text as written: 010 and yes stay 010 and yes.
func scalar(node ast.Node) (string, bool) {
	switch n := node.(type) {
	case *ast.StringNode:
		return n.Value, true
	case *ast.LiteralNode:
		return n.Value.Value, true
	case *ast.NullNode:
		if n.Token.Type == token.ImplicitNullType {
			return "", true
		}
		return n.Token.Value, true
	case *ast.IntegerNode, *ast.FloatNode, *ast.BoolNode, *ast.InfinityNode, *ast.NanNode:
		return n.GetToken().Value, true
	}
	return "", false
}

// intact fails if YAML has changed unquoted text in a way that its author
// probably did not mean.
func (d *decoder) intact(node ast.Node, text string) error {
	t := node.GetToken()
	if node.Type() == ast.LiteralType && strings.TrimSpace(text) == "" {
		return d.errorf(node, "YAML takes a leading | or > for the start of a block, which is empty here: %s", quoteIt)
	}
	if t.Type == token.SingleQuoteType || t.Type == token.DoubleQuoteType || node.Type() == ast.LiteralType {
		return nil
	}
	line := d.line(t.Position.Line)
	if !strings.Contains(line, text) {
		return d.errorf(node, "YAML would change the tabs or line breaks in this text: %s", quoteIt)
	}
	if !strings.Contains(line, "#") {
		return nil
	}
	commented, err := regexp.Compile(`(?:^|[-:,[])\s*?` + regexp.QuoteMeta(text) + `(\s+#.*)`)
	if err != nil {
		return d.errorf(node, "this text is too long to stand beside a #: %s", quoteIt)
	}
	found := commented.FindStringSubmatch(line)
	if found == nil {
		return nil
	}
	// A deliberate comment starts with "# " and stands clear of the text.
	gap, comment, _ := strings.Cut(found[1], "#")
	if !strings.HasPrefix(comment, " ") || !strings.HasPrefix(gap, "  ") || strings.Count(text, `"`)%2 == 1 || strings.Count(text, `'`)%2 == 1 {
		return d.errorf(node, "YAML would drop the # and what follows it: %s, or start a comment with two spaces, # and a space", quoteIt)
	}
	return nil
}
