package stub

import (
	"golang.org/x/sys/unix"

	"jobproof/platform/internal/tiny"
)

// line is text that a stub puts together. A zero byte follows it, unless its memory has been used before.
type line struct {
	code       *code
	start, end tiny.Value // end is a variable
	limit      tiny.Value // arguments may not take it past this address
}

const forArguments, forTheRest = 200, 56

func (c *code) newLine(prefix string) line {
	l := c.lineAt(c.Buffer(len(prefix) + forArguments + forTheRest))
	l.limit = c.Add(l.limit, number(len(prefix)))
	if prefix != "" {
		l.addText(prefix)
	}
	return l
}

// lineAt returns an empty line in memory that the caller has found for it.
func (c *code) lineAt(start tiny.Value) line {
	return line{code: c, start: start, end: c.Variable(start), limit: c.Add(start, number(forArguments))}
}

func (l line) addByte(b tiny.Value) {
	l.code.PutByte(l.end, b)
	l.code.increment(l.end)
}

func (l line) addText(text string) { l.code.eachByte(l.code.Text(text), l.addByte) }

// addArgument gives up on text that is long, or that the log would have to quote.
func (l line) addArgument(text tiny.Value) {
	c := l.code
	c.JumpIf(l.limit, tiny.Less, l.end, &c.giveUp) // empty arguments add blanks too
	c.eachByte(text, func(b tiny.Value) {
		c.jumpIfSpecial(b, &c.giveUp)
		c.JumpIf(l.limit, tiny.Less, l.end, &c.giveUp)
		l.addByte(b)
	})
}

// jumpIfSpecial jumps for a byte that a quoted string cannot hold as it is.
func (c *code) jumpIfSpecial(b tiny.Value, to *tiny.Label) {
	c.JumpIf(b, tiny.Less, number(' '), to)
	c.JumpIf(number('~'), tiny.Less, b, to)
	c.JumpIf(b, tiny.Equal, number('"'), to)
	c.JumpIf(b, tiny.Equal, number('\\'), to)
}

// addEscaped adds any bytes, with the special ones as a Go string has them in hexadecimal.
func (l line) addEscaped(start, end tiny.Value) {
	c := l.code
	digits, next := c.Text("0123456789abcdef"), c.Variable(start)
	c.While(next, tiny.Less, end, func() {
		var special, done tiny.Label
		b := c.Byte(next)
		c.jumpIfSpecial(b, &special)
		l.addByte(b)
		c.Jump(&done)

		c.Place(&special)
		l.addText(`\x`)
		l.addByte(c.Byte(c.Add(digits, c.Divide(b, number(16)))))
		l.addByte(c.Byte(c.Add(digits, c.And(b, number(15)))))
		c.Place(&done)
		c.increment(next)
	})
}

// deed is the letter of an event in the log.
type deed string

const started, said deed = "+", ":"

// addEvent adds a line of the log, with the text that addText adds.
func (l line) addEvent(kind deed, addText func(line)) {
	l.addNumber(l.code.Call(unix.SYS_GETPID))
	l.addText(" " + string(kind) + `"`)
	addText(l)
	l.addText("\"\n")
}

// addNumber adds a number that is not negative, in decimal.
func (l line) addNumber(n tiny.Value) {
	c, ten := l.code, number(10)
	tenth, unit := c.Divide(n, ten), c.Variable(number(1))
	c.While(tenth, tiny.NotLess, unit, func() { c.Set(unit, c.Multiply(unit, ten)) })
	rest := c.Variable(n)
	c.While(unit, tiny.NotEqual, number(0), func() {
		digit := c.Divide(rest, unit)
		l.addByte(c.Add(digit, number('0')))
		c.Set(rest, c.Subtract(rest, c.Multiply(digit, unit)))
		c.Set(unit, c.Divide(unit, ten))
	})
}

// writeTo writes the line at one stroke, so that it cannot mix with another's.
func (l line) writeTo(descriptor tiny.Value) { l.code.writeAll(descriptor, l.start, l.end) }

// writeAll goes on after a write that a stop has cut short. It returns the outcome of the last write.
func (c *code) writeAll(descriptor, start, end tiny.Value) tiny.Value {
	var done tiny.Label
	next, outcome := c.Variable(start), c.Variable(number(0))
	c.While(next, tiny.Less, end, func() {
		c.Set(outcome, c.Call(unix.SYS_WRITE, descriptor, next, c.Subtract(end, next)))
		c.JumpIf(outcome, tiny.Less, number(0), &done)
		c.Set(next, c.Add(next, outcome))
	})
	c.Place(&done)
	return outcome
}

func (c *code) eachByte(text tiny.Value, body func(b tiny.Value)) {
	next := c.Variable(text)
	b := c.Byte(next)
	c.While(b, tiny.NotEqual, number(0), func() {
		body(b)
		c.increment(next)
		c.Set(b, c.Byte(next))
	})
}
