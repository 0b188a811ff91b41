package proc

import (
	"errors"
	"slices"
	"strings"
	"unsafe"

	"golang.org/x/sys/unix"
)

// selfPath names this program even after its file has been replaced.
const selfPath = "/proc/self/exe"

// newChild returns a child with no calls yet, on the heap, where it stays put.
func (h *host) newChild() *child {
	if n := len(h.spare); n > 0 {
		c := h.spare[n-1]
		h.spare = h.spare[:n-1]
		c.calls = c.calls[:0]
		return c
	}
	if h.reasons == nil {
		h.reasons = new(reasons)
		for errno := range h.reasons {
			h.reasons[errno] = unix.Errno(errno).Error()
		}
	}
	return &child{reasons: h.reasons, ignore: sigaction{handler: sigIgnore}}
}

func (c *child) try(trap, a1, a2, a3, a4 uintptr) {
	c.calls = append(c.calls, call{trap, a1, a2, a3, a4, false})
}

func (c *child) must(trap, a1, a2, a3 uintptr) {
	c.calls = append(c.calls, call{trap, a1, a2, a3, 0, true})
}

// address is for memory that the child value keeps alive.
func address[T any](p *T) uintptr { return uintptr(unsafe.Pointer(p)) }

// plan adds the calls that turn a copy of the shell into the command. The
// caller closes the returned file, which may be nil, once the process exists.
func (h *host) plan(c *child, cmd *Command) (state *File, err error) {
	path, args, env, files := cmd.Path, cmd.Args, cmd.Env, cmd.Files
	ignored := h.ignored | cmd.Ignore
	c.mask = 0
	if cmd.State != nil {
		if state, err = writeState(cmd, ignored); err != nil {
			return nil, err
		}
		var fd int
		files, fd = withState(files, state)
		path, args, env = selfPath, subshellArgs(cmd.Args[0], fd), []string{oneProcessor}
		// Signals wait until the subshell has set its actions.
		c.mask = allSignals
	}
	if err := c.planExec(cmd, path, args, env); err != nil {
		state.Close()
		return nil, err
	}
	c.planFiles(files)
	c.planBounds(cmd.Bounds)
	c.planLimits(cmd)
	// Handlers go before the mask does, or one could run in the child.
	for sig := range (h.altered | ignored).All() {
		action := &c.restore
		if ignored.Has(sig) {
			action = &c.ignore
		}
		c.try(unix.SYS_RT_SIGACTION, uintptr(sig), address(action), 0, sigSetSize)
	}
	c.try(unix.SYS_RT_SIGPROCMASK, sigSetMask, address(&c.mask), 0, sigSetSize)
	return state, nil
}

// planFiles moves each file to its number. All else closes on exec.
func (c *child) planFiles(files Files) {
	source := make([]int, len(files), 8+len(files))
	taken := func(fd int) bool {
		return files.Get(fd) != nil || slices.Contains(source, fd)
	}
	for fd, f := range files {
		if source[fd] = -1; f != nil {
			source[fd] = f.fd
		}
	}
	// A file first steps aside if its number goes to another before its turn.
	spare := 3
	for fd, from := range source {
		if from >= 0 && from < fd && files[from] != nil && files[from] != files[fd] {
			for taken(spare) {
				spare++
			}
			c.must(unix.SYS_DUP3, uintptr(from), uintptr(spare), unix.O_CLOEXEC)
			source[fd] = spare
		}
	}
	for fd, from := range source {
		switch {
		case from < 0:
		case from != fd:
			c.must(unix.SYS_DUP3, uintptr(from), uintptr(fd), 0)
		case fd > 2:
			c.must(unix.SYS_FCNTL, uintptr(fd), unix.F_SETFD, 0)
		}
	}
	for fd := range 3 {
		if files.Get(fd) == nil {
			c.try(unix.SYS_CLOSE, uintptr(fd), 0, 0, 0)
		}
	}
}

// planExec lays out the strings and vectors of both forms of execve.
func (c *child) planExec(cmd *Command, path string, args, env []string) error {
	interpreter, name := cmd.interpreter()
	script := []string{name, "--", path}
	lists := [...][]string{{interpreter}, script, args, env}
	size := 0
	for _, list := range lists {
		for _, s := range list {
			if strings.IndexByte(s, 0) >= 0 {
				return errors.New("an argument or variable contains a null byte")
			}
			size += len(s) + 1
		}
	}
	// Both are sized first, as growing would move what the vectors point to.
	c.strings = slices.Grow(c.strings[:0], size)
	c.vectors = slices.Grow(c.vectors[:0], 8+2*len(args)+len(env))
	var starts [len(lists)]int
	for i, list := range lists {
		starts[i] = len(c.vectors)
		for _, s := range list {
			c.strings = append(append(c.strings, s...), 0)
			c.vectors = append(c.vectors, address(&c.strings[len(c.strings)-len(s)-1]))
		}
		c.vectors = append(c.vectors, 0)
	}
	shell, scriptArgs, argv, envp := c.vectors[0], c.vectors[starts[1]:][:len(script)], c.vectors[starts[2]:starts[3]], &c.vectors[starts[3]]
	scriptStart := len(c.vectors)
	c.vectors = append(append(c.vectors, scriptArgs...), argv[1:]...)
	c.exec = call{trap: unix.SYS_EXECVE, a1: scriptArgs[2], a2: address(&argv[0]), a3: address(envp)}
	c.script = call{trap: unix.SYS_EXECVE, a1: shell, a2: address(&c.vectors[scriptStart]), a3: address(envp)}

	const longestReason = 64
	c.complaint = append(append(append(c.complaint[:0], "refsh: "...), args[0]...), ": "...)
	c.complaint = slices.Grow(c.complaint, longestReason)
	return nil
}
