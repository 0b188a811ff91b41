package stub

import (
	"fmt"
	"path/filepath"

	"golang.org/x/sys/unix"

	"jobproof/platform/internal/tiny"
)

// Signals is a set of the signals from 1 to 31, as the kernel's bits.
type Signals uint32

// Has reports whether a signal is in the set.
func (s Signals) Has(sig unix.Signal) bool { return s&(1<<(sig-1)) != 0 }

// Unblocked is the signals that would end a process, and that the Go runtime
// unblocks in each thread that it starts.
const Unblocked Signals = (1<<unix.SIGHUP | 1<<unix.SIGINT | 1<<unix.SIGQUIT | 1<<unix.SIGTERM | 1<<unix.SIGABRT |
	1<<unix.SIGILL | 1<<unix.SIGTRAP | 1<<unix.SIGBUS | 1<<unix.SIGFPE | 1<<unix.SIGSEGV | 1<<unix.SIGSTKFLT |
	1<<unix.SIGSYS | 1<<unix.SIGPROF) >> 1

// Handover is what a stub tells the full probe, in argv[0].
type Handover struct {
	Progress
	Name             string
	Blocked, Ignored Signals // as the stub inherited them
	Mailbox          int     // the descriptor that it has been waiting on, or -1
}

const noMailbox = -1

// ReadHandover decodes argv[0]. A program that no stub has started has only a Name.
func ReadHandover(argv0 string) Handover {
	var h Handover
	var next, errno int
	_, err := fmt.Sscanf(argv0, "%s %d %d %d %d %d", &h.Name, &h.Blocked, &h.Ignored, &h.Mailbox, &next, &errno)
	if err != nil {
		return Handover{Name: argv0, Mailbox: noMailbox}
	}
	h.Mailbox += noMailbox
	h.Started, h.Done = next > 0, max(0, next-firstAction)
	if errno != 0 {
		h.Failure = unix.Errno(errno)
	}
	return h
}

// handOver replaces the stub by the full probe.
func (c *code) handOver() {
	blocked, ignored := c.inheritedSignals()
	argv0 := c.newLine(c.Name)
	// Counting from noMailbox keeps the number from being negative.
	for _, n := range []tiny.Value{blocked, ignored, c.Subtract(c.mailbox, number(noMailbox)), c.next, c.errno} {
		argv0.addText(" ")
		argv0.addNumber(n)
	}
	c.PutWord(c.argv, argv0.start)
	environment := c.Add(c.argv, c.Multiply(c.Add(c.argc, number(1)), number(word)))
	c.Call(unix.SYS_EXECVE, c.Text(filepath.Join(c.Full, c.Name)), c.argv, environment)

	complaint := c.newLine("probe: cannot run " + filepath.Join(c.Full, c.Name) + "\n")
	complaint.writeTo(number(stderr))
	c.exit(number(127))
}

func (c *code) inheritedSignals() (blocked, ignored tiny.Value) {
	const actionSize, ignoreHandler = 4 * word, 1 // the handler is an action's first word
	mask, action, ignore := c.Buffer(word), c.Buffer(actionSize), c.Buffer(actionSize)
	c.PutWord(ignore, number(ignoreHandler))
	c.Call(unix.SYS_RT_SIGPROCMASK, number(unix.SIG_BLOCK), number(0), mask, number(word))
	blocked, ignored = c.And(c.Word(mask), number(1<<31-1)), c.Variable(number(0))
	inDanger := c.And(blocked, number(int(Unblocked)))

	sig, bit := c.Variable(number(1)), c.Variable(number(1))
	c.While(sig, tiny.Less, number(32), func() {
		c.Call(unix.SYS_RT_SIGACTION, sig, number(0), action, number(word))
		c.If(c.Word(action), tiny.Equal, number(ignoreHandler), func() { c.Set(ignored, c.Add(ignored, bit)) })
		// Ignoring discards a signal that is pending, and would kill the full probe as it starts.
		c.If(c.And(inDanger, bit), tiny.NotEqual, number(0), func() {
			c.Call(unix.SYS_RT_SIGACTION, sig, ignore, number(0), number(word))
		})
		c.increment(sig)
		c.Set(bit, c.Add(bit, bit))
	})
	return blocked, ignored
}
