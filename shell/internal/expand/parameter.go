package expand

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"mvdan.cc/sh/v3/syntax"

	"jobproof/shell/internal/glob"
)

func unsetError(name string) error { return errors.New(name + ": parameter not set") }

func isParameter(name string) bool {
	return syntax.ValidName(name) || len(name) == 1 && strings.Contains("@*#?-$!", name) ||
		name != "" && strings.Trim(name, "0123456789") == ""
}

func (e *expander) parameter(p *syntax.ParamExp, c context) {
	name := p.Param.Value
	if !p.Short && !isParameter(name) {
		e.err = fmt.Errorf("%s: bad substitution: only POSIX forms are supported", source(p))
		return
	}
	list := name == "@" || name == "*"
	var value string
	var set bool
	if !list {
		value, set = e.sh.Parameter(name)
	} else if p.Exp != nil {
		value, set = e.join(name, e.sh.Positional()), true
	}
	if p.Exp != nil && !trims(p.Exp.Op) && e.substitute(p, value, set, c) {
		return
	}
	switch {
	case !set && !list && e.sh.NoUnset():
		e.err = unsetError(name)
	case !set && !list && !p.Length:
		e.result("", c) // A pattern is not even expanded.
	case p.Length && list:
		e.result(strconv.Itoa(len(e.sh.Positional())), c)
	case p.Length && charset(e.sh, value) == glob.UTF8:
		e.result(strconv.Itoa(utf8.RuneCountInString(value)), c)
	case p.Length:
		e.result(strconv.Itoa(len(value)), c)
	case list:
		e.list(name, e.trim(p.Exp, e.sh.Positional()), c)
	default:
		e.result(e.trim(p.Exp, []string{value})[0], c)
	}
}

func source(p *syntax.ParamExp) string {
	if p.Length {
		return "${#" + p.Param.Value + "}"
	}
	return "${" + p.Param.Value + "}"
}

// substitute carries out the operators - = ? and +. It reports false where the
// parameter's own value is to be used.
func (e *expander) substitute(p *syntax.ParamExp, value string, set bool, c context) bool {
	name, op, word := p.Param.Value, p.Exp.Op.String(), p.Exp.Word
	colon := op[0] == ':'
	missing := !set || colon && value == ""
	c = c&^inDocument | inOperand
	switch op := op[len(op)-1]; {
	case op == '+' && missing:
		e.result("", c)
	case op == '+', op == '-' && missing:
		if word == nil {
			e.result("", c)
		}
		e.word(word, c)
	case !missing:
		return false
	case op == '=' && !syntax.ValidName(name):
		e.err = fmt.Errorf("$%s: cannot assign in this way", name)
	case op == '=':
		if value, e.err = joined(e.sh, word, c); e.err == nil {
			e.err = e.sh.Assign(name, value)
			e.result(value, c)
		}
	case word != nil:
		if value, e.err = joined(e.sh, word, c); e.err == nil {
			e.err = errors.New(name + ": " + value)
		}
	case colon:
		e.err = errors.New(name + ": parameter null or not set")
	default:
		e.err = unsetError(name)
	}
	return true
}

func trims(op syntax.ParExpOperator) bool {
	return op == syntax.RemSmallPrefix || op == syntax.RemLargePrefix ||
		op == syntax.RemSmallSuffix || op == syntax.RemLargeSuffix
}

// trim applies the operator to each value, if it is one of # ## % and %%.
func (e *expander) trim(exp *syntax.Expansion, values []string) []string {
	if exp == nil || !trims(exp.Op) {
		return values
	}
	var pattern string
	pattern, e.err = Pattern(e.sh, exp.Word)
	op := exp.Op.String()
	trimmed := make([]string, len(values))
	for i, value := range values {
		trimmed[i] = charset(e.sh, value, pattern).Trim(value, pattern, op[0] == '%', len(op) == 2)
	}
	return trimmed
}

// list adds the values of $@ or $*.
func (e *expander) list(name string, values []string, c context) {
	if !e.splits || name == "*" && c&quoted != 0 {
		e.result(e.join(name, values), c)
		return
	}
	for i, value := range values {
		if i > 0 {
			e.endField()
		}
		e.result(value, c)
	}
}

func (e *expander) join(name string, values []string) string {
	separator := " "
	if name == "*" {
		if separator = fieldSeparators(e.sh); separator != "" {
			_, size := charset(e.sh, separator).First(separator)
			separator = separator[:size]
		}
	}
	return strings.Join(values, separator)
}
