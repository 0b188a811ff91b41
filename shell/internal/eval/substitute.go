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
	if len(stmts) == 1 {
		if output, status, ok := sh.printInPlace(stmts[0]); ok {
			sh.substitutionStatus = status
			return output, nil
		}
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
