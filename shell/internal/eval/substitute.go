package eval

import (
	"errors"
	"io"

	"jobproof/platform/proc"

	"mvdan.cc/sh/v3/syntax"
)

// substitute runs the commands of a command substitution, and returns all that
// they write. It leaves their status in sh.substitutionStatus. If the error is
// proc.ErrInterrupted, the command line has been abandoned.
func (sh *Shell) substitute(stmts []*syntax.Stmt) ([]byte, error) {
	sh.substitutionStatus = 0
	if len(stmts) == 0 {
		return nil, nil
	}
	if output, ok := sh.substituteInPlace(stmts); ok {
		return output, nil
	}
	r, w, err := proc.Pipe()
	if err != nil {
		return nil, &commandError{"cannot make a pipe", 1, err}
	}
	saved := sh.replace(nil, 1, w)
	j, err := sh.launch(detached(stmts...), substitution)
	sh.restore(saved)
	if err != nil {
		r.Close()
		return nil, err
	}
	var output []byte
	sh.waitFor(j, substitution, func() {
		output, err = sh.collect(r)
		r.Close()
	})
	sh.substitutionStatus = j.Status().ExitCode()
	if sh.flow >= abandoning {
		return nil, proc.ErrInterrupted
	}
	return output, err
}

// collect reads to the end of a pipe. Traps wait until it has.
func (sh *Shell) collect(r *proc.File) ([]byte, error) {
	output := make([]byte, 0, 256)
	for sh.flow < abandoning {
		if len(output) == cap(output) {
			output = append(output, 0)[:len(output)]
		}
		n, err := sh.host.Read(r, output[len(output):cap(output)])
		output = output[:len(output)+n]
		switch {
		case errors.Is(err, proc.ErrInterrupted):
			sh.poll()
		case errors.Is(err, io.EOF):
			return output, nil
		case err != nil:
			return nil, err
		}
	}
	return nil, nil
}

// substituteInPlace runs a substitution such as $(printf ...) in this process,
// and reports whether it could. Nothing but the time taken tells it from a
// subshell, as the command and its words only produce text.
func (sh *Shell) substituteInPlace(stmts []*syntax.Stmt) (output []byte, ok bool) {
	if len(stmts) != 1 || len(stmts[0].Redirs) > 0 {
		return nil, false
	}
	cmd := sh.expandHarmlessly(stmts[0])
	if cmd == nil || cmd.Spawned || len(cmd.Assigns) > 0 || sh.function(cmd) != nil {
		return nil, false
	}
	if name := cmd.Args[0]; name != "echo" && name != "printf" && name != "pwd" {
		return nil, false
	}
	sh.trace(cmd)
	sh.captured = &output
	sh.substitutionStatus = sh.builtins[cmd.Args[0]].Run(sh, cmd.Args)
	sh.captured = nil
	return output, true
}
