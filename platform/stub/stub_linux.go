package stub

import (
	"os"
	"path/filepath"

	"golang.org/x/sys/unix"

	"jobproof/platform/internal/tiny"
	"jobproof/platform/system"
)

// Install writes the stub, and links the full probe.
func (s Stub) Install() error {
	program, err := os.Executable()
	if err != nil {
		return err
	}
	if err := system.Link(program, s.Full, s.Name); err != nil {
		return err
	}
	return system.WriteFile(filepath.Join(s.Bin, s.Name), s.compile(), 0o755)
}

// code is a stub being written. Its methods do nothing now: they append to the program.
type code struct {
	tiny.Program
	Stub
	argc, argv tiny.Value
	mailbox    tiny.Value // its descriptor, once it is open
	next       tiny.Value // the index of the next argument to act on; 0 until the start is on record
	errno      tiny.Value // with which that action has failed, or 0
	giveUp     tiny.Label // hands over to the full probe
}

var number = tiny.Number

const word = 8

// firstAction is the index of the argument after the label.
const firstAction = 2

func (s Stub) compile() []byte {
	c := code{Stub: s}
	c.argc = c.Word(c.Stack())
	c.argv = c.Add(c.Stack(), number(word))
	c.mailbox = c.Variable(number(noMailbox))
	c.next, c.errno = c.Variable(number(0)), c.Variable(number(0))
	switch s.Skill {
	case Plain:
		c.pause()
	case Nap:
		c.begin()
		c.nap()
	case Reader:
		c.begin()
		c.requireTerminal()
		c.readLines()
	case Relay:
		c.begin()
		c.requireTerminal()
		c.relay()
	case Say:
		c.say()
	case Finish:
		c.finish()
	}
	c.Place(&c.giveUp)
	c.handOver()
	return c.Executable()
}

func (c *code) argument(i tiny.Value) tiny.Value {
	return c.Word(c.Add(c.argv, c.Multiply(i, number(word))))
}

func (c *code) label() tiny.Value { return c.argument(number(1)) }

func (c *code) exit(status tiny.Value) { c.Call(unix.SYS_EXIT_GROUP, status) }

func (c *code) increment(variable tiny.Value) { c.Set(variable, c.Add(variable, number(1))) }

func (c *code) pause() {
	var again tiny.Label
	c.Place(&again)
	c.Call(unix.SYS_PPOLL, number(0), number(0), number(0), number(0))
	c.Jump(&again)
}

// begin records the start, and performs the actions that follow the label.
func (c *code) begin() {
	c.JumpIf(c.argc, tiny.Less, number(firstAction), &c.giveUp)
	c.record(c.started())
	c.Set(c.next, number(firstAction))
	c.performArguments()
}

func (c *code) nap() {
	path := c.newLine(c.Mail + "/")
	path.addNumber(c.Call(unix.SYS_GETPID))
	c.Call(unix.SYS_MKNODAT, number(unix.AT_FDCWD), path.start, number(unix.S_IFIFO|0o666), number(0))
	// Open for writing too, a FIFO neither blocks here nor ever reaches its end.
	c.Set(c.mailbox, c.Call(unix.SYS_OPENAT, number(unix.AT_FDCWD), path.start, number(unix.O_RDWR)))

	first := c.Buffer(1)
	c.Call(unix.SYS_READ, c.mailbox, first, number(1))
	c.JumpIf(c.Byte(first), tiny.NotEqual, number('\n'), &c.giveUp)
	c.exit(number(0))
}

func (c *code) say() {
	c.JumpIf(c.argc, tiny.Less, number(3), &c.giveUp)
	addWords := func(l line) {
		i := c.Variable(number(2))
		c.While(i, tiny.Less, c.argc, func() {
			c.If(i, tiny.NotEqual, number(2), func() { l.addByte(number(' ')) })
			l.addArgument(c.argument(i))
			c.increment(i)
		})
	}
	output, log := c.spoken(addWords), c.started()
	log.addEvent(said, addWords)
	c.record(log) // first, since the write may stop or kill the process
	output.writeTo(number(stdout))
	c.exit(number(0))
}

func (c *code) finish() {
	c.JumpIf(c.argc, tiny.NotEqual, number(3), &c.giveUp)
	status := c.Variable(number(0))
	c.eachByte(c.argument(number(2)), func(digit tiny.Value) {
		c.JumpIf(digit, tiny.Less, number('0'), &c.giveUp)
		c.JumpIf(number('9'), tiny.Less, digit, &c.giveUp)
		c.Set(status, c.Add(c.Multiply(status, number(10)), c.Subtract(digit, number('0'))))
	})
	c.record(c.started())
	c.exit(status)
}

// started returns the log's line for the start.
func (c *code) started() line {
	l := c.newLine("")
	l.addEvent(started, func(l line) { l.addArgument(c.label()) })
	return l
}

// record appends to the log. It closes that again, lest it stand in for a closed standard stream.
func (c *code) record(l line) {
	log := c.Call(unix.SYS_OPENAT, number(unix.AT_FDCWD), c.Text(c.Log), number(unix.O_WRONLY|unix.O_APPEND))
	c.JumpIf(log, tiny.Less, number(0), &c.giveUp)
	l.writeTo(log)
	c.Call(unix.SYS_CLOSE, log)
}
