package stub

import (
	"golang.org/x/sys/unix"

	"jobproof/platform/internal/tiny"
)

// What a stub has read cannot be left to the full probe, so these two deal with any input.

// relay copies the input to the output, and exits.
func (c *code) relay() {
	const size = 32 << 10
	for _, stream := range []int{stdin, stdout} { // the Go runtime puts /dev/null in place of a closed one
		c.JumpIf(c.Call(unix.SYS_FCNTL, number(stream), number(unix.F_GETFD)), tiny.Less, number(0), &c.giveUp)
	}
	buffer := c.allocate(size)
	var more tiny.Label
	c.Place(&more)
	count := c.Call(unix.SYS_READ, number(stdin), buffer, number(size))
	c.If(count, tiny.Equal, number(0), func() { c.exit(number(0)) })
	c.failIfNegative(count)
	c.failIfNegative(c.writeAll(number(stdout), buffer, c.Add(buffer, count)))
	c.Jump(&more)
}

// failIfNegative leaves it to the full probe to report a call's error, and to go on from there.
func (c *code) failIfNegative(outcome tiny.Value) {
	c.If(outcome, tiny.Less, number(0), func() {
		c.Set(c.errno, c.Subtract(number(0), outcome))
		c.Jump(&c.giveUp)
	})
}

// readLines says each line of the input, and then that it has ended, and exits.
// It reads a byte at a time, so that it leaves the next line to the next reader.
func (c *code) readLines() {
	// No longer line could be shown or logged: either is a flood.
	const longest, escaped, slack = 4 << 20, 4, 1 << 10
	output := c.lineAt(c.allocate(longest + slack))
	log := c.lineAt(c.allocate(escaped*longest + slack))
	output.addArgument(c.label())
	output.addText(": read ")
	text := c.Variable(output.end)
	limit := c.Add(text, number(longest))

	var nextLine, nextByte, whole tiny.Label
	c.Place(&nextLine)
	c.Set(output.end, text)
	c.Place(&nextByte)
	count := c.Call(unix.SYS_READ, number(stdin), output.end, number(1))
	c.JumpIf(count, tiny.Less, number(0), &c.giveUp)
	c.If(count, tiny.Equal, number(0), func() {
		c.JumpIf(output.end, tiny.NotEqual, text, &whole)
		c.sayText(stdout, c.Text("end of input"))
		c.exit(number(0))
	})
	c.JumpIf(c.Byte(output.end), tiny.Equal, number('\n'), &whole)
	c.increment(output.end)
	c.JumpIf(output.end, tiny.Less, limit, &nextByte)

	c.Place(&whole)
	last := c.Subtract(output.end, number(1))
	c.If(c.Byte(last), tiny.Equal, number('\r'), func() { c.Set(output.end, last) })
	c.Set(log.end, log.start)
	log.addEvent(said, func(l line) {
		l.addText("read ")
		l.addEscaped(text, output.end)
	})
	c.record(log)
	output.addText("\n")
	output.writeTo(number(stdout))
	c.Jump(&nextLine)
}

// allocate returns the address of so many bytes, which cost nothing until they are used.
func (c *code) allocate(size int) tiny.Value {
	start := c.Call(unix.SYS_BRK, number(0))
	end := c.Add(start, number(size))
	c.JumpIf(c.Call(unix.SYS_BRK, end), tiny.Less, end, &c.giveUp)
	return start
}
