package stub

import (
	"math/bits"

	"golang.org/x/sys/unix"

	"jobproof/platform/internal/tiny"
	"jobproof/platform/internal/ttyflag"
)

// These are the commonest of the probes' actions. One that meets anything unusual
// gives up before it has had an effect, and the full probe then tries it afresh.
//
// Race: exit is not among them. A shell that can miss a job which ends at once would
// then fail by chance in the many scenarios that set modes and exit.

const stdin, stdout, stderr = 0, 1, 2

// performArguments takes the arguments after the label as actions.
func (c *code) performArguments() {
	actions := []struct {
		prefix string
		whole  bool // nothing may follow the prefix
		do     func(argument tiny.Value)
	}{
		{"modes=", false, c.setModes},
		{"say=", false, func(text tiny.Value) { c.sayText(stdout, text) }},
		{"warn=", false, func(text tiny.Value) { c.sayText(stderr, text) }},
		{"where", true, func(tiny.Value) { c.sayText(stdout, c.Text("in the foreground")) }},
	}
	c.While(c.next, tiny.Less, c.argc, func() {
		c.requireTerminal()
		var done tiny.Label
		for _, action := range actions {
			var other tiny.Label
			rest := c.cutPrefix(c.argument(c.next), action.prefix, &other)
			if action.whole {
				c.JumpIf(c.Byte(rest), tiny.NotEqual, number(0), &other)
			}
			action.do(rest)
			c.Jump(&done)
			c.Place(&other)
		}
		c.Jump(&c.giveUp)
		c.Place(&done)
		c.increment(c.next)
	})
}

// cutPrefix returns what follows a prefix, or jumps if the text does not begin with it.
func (c *code) cutPrefix(text tiny.Value, prefix string, mismatch *tiny.Label) tiny.Value {
	rest := c.Variable(text)
	c.eachByte(c.Text(prefix), func(b tiny.Value) {
		c.JumpIf(c.Byte(rest), tiny.NotEqual, b, mismatch)
		c.increment(rest)
	})
	return rest
}

// sayText prints the label and the text.
func (c *code) sayText(stream int, text tiny.Value) {
	addText := func(l line) { l.addArgument(text) }
	output, log := c.spoken(addText), c.newLine("")
	log.addEvent(said, addText)
	c.record(log) // first, since the write may stop or kill the process
	output.writeTo(number(stream))
}

// spoken returns a line with the label, and what addWords adds.
func (c *code) spoken(addWords func(line)) line {
	output := c.newLine("")
	output.addArgument(c.label())
	output.addText(": ")
	addWords(output)
	output.addText("\n")
	return output
}

// requireTerminal gives up unless the process's group owns the terminal.
//
// Race: a shell that hands the terminal over only after the fork would lose to so quick a
// program now and then, and fail scenarios about other things by chance. It seldom loses
// to the full probe, and the scenarios that force the order find the mistake every time.
func (c *code) requireTerminal() {
	group := c.Buffer(word)
	c.onTerminal(unix.TIOCGPGRP, group)
	c.JumpIf(c.Word(group), tiny.NotEqual, c.Call(unix.SYS_GETPGID, number(0)), &c.giveUp)
}

// setModes takes flags between commas, each with a minus sign if it is to be off.
func (c *code) setModes(settings tiny.Value) {
	const termiosSize, flagWordSize = 64, 4
	modes, next := c.Buffer(termiosSize), c.Variable(settings)
	c.onTerminal(unix.TCGETS, modes)

	var another, known tiny.Label
	c.Place(&another)
	on := c.Variable(number(1))
	c.If(c.Byte(next), tiny.Equal, number('-'), func() {
		c.Set(on, number(0))
		c.increment(next)
	})
	for _, flag := range ttyflag.All() {
		var other tiny.Label
		c.Set(next, c.cutPrefix(next, flag.Name, &other))
		position := bits.TrailingZeros32(flag.Bit) // both processors are little-endian
		address, bit := c.Add(modes, number(int(flag.Word)*flagWordSize+position/8)), 1<<(position%8)
		c.PutByte(address, c.Add(c.And(c.Byte(address), number(^bit)), c.Multiply(on, number(bit))))
		c.Jump(&known)
		c.Place(&other)
	}
	c.Jump(&c.giveUp)
	c.Place(&known)
	separator := c.Byte(next)
	c.increment(next)
	c.JumpIf(separator, tiny.Equal, number(','), &another)
	c.JumpIf(separator, tiny.NotEqual, number(0), &c.giveUp)

	c.onTerminal(unix.TCSETS, modes)
}

// onTerminal makes a request of the controlling terminal.
func (c *code) onTerminal(request int, argument tiny.Value) {
	tty := c.Call(unix.SYS_OPENAT, number(unix.AT_FDCWD), c.Text("/dev/tty"), number(unix.O_RDWR))
	outcome := c.Call(unix.SYS_IOCTL, tty, number(request), argument) // fails too if the opening has
	c.Call(unix.SYS_CLOSE, tty)
	c.JumpIf(outcome, tiny.Less, number(0), &c.giveUp)
}
