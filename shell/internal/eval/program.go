package eval

import (
	"errors"
	"io/fs"
	"slices"

	"jobproof/platform/proc"
)

// commandError is a failure that has to do with a named command or file.
type commandError struct {
	name   string
	status int
	cause  error
}

func (e *commandError) Error() string {
	if errors.Is(e.cause, proc.ErrNotFound) {
		return e.name + ": " + e.cause.Error()
	}
	return e.name + ": " + proc.Reason(e.cause)
}

func (e *commandError) Unwrap() error { return e.cause }

// cannotRun is the error for a program that could not be started.
func cannotRun(name string, cause error) error {
	if errors.Is(cause, proc.ErrNotFound) || errors.Is(cause, fs.ErrNotExist) {
		return &commandError{name, 127, cause}
	}
	return &commandError{name, 126, cause}
}

// failure reports why a command could not run, and returns its status.
func (sh *Shell) failure(err error) int {
	if errors.Is(err, proc.ErrInterrupted) {
		return sh.InterruptedStatus()
	}
	sh.Errorf("%v", err)
	if known, ok := errors.AsType[*commandError](err); ok {
		return known.status
	}
	return 1
}

// describe finds the command's program, and gives it the shell's descriptors.
func (sh *Shell) describe(cmd *simple) (*proc.Command, error) {
	path, err := sh.findProgram(cmd.Args[0], slices.Concat(cmd.Assigns, standardPath(cmd.Standard)))
	if err != nil {
		return nil, cannotRun(cmd.Args[0], err)
	}
	return &proc.Command{
		Path:   path,
		Args:   cmd.Args,
		Env:    sh.environ(cmd.Assigns),
		Files:  sh.Files,
		Limits: cmd.Limits,
		Bounds: sh.Bounds,

		SixStreams: sh.Options.HexStream,
	}, nil
}

// replaceable reports whether the shell would leave nothing undone if a program
// took its place.
func (sh *Shell) replaceable() bool {
	return !sh.Interactive && !sh.Options.JobControl() && !sh.hasTraps() &&
		!sh.mustRelay(foreground) && len(sh.carried) == 0 && !sh.dataLost
}

// exec replaces the shell with a program, or returns why it could not.
func (sh *Shell) exec(cmd *simple) error {
	command, err := sh.describe(cmd)
	if err != nil {
		return err
	}
	sh.finishStreams(!sh.Interactive)
	if sh.terminal != nil {
		sh.terminal.Release()
		defer sh.terminal.Acquire() //nolint:errcheck // the failure to exec is what matters
	}
	return cannotRun(cmd.Args[0], sh.host.Exec(command))
}

// Exec is the exec builtin. With no arguments it makes the redirections of the
// current command last. Otherwise it returns only if the program cannot run.
func (sh *Shell) Exec(args []string) int {
	if len(args) == 0 {
		sh.keepRedirections = true
		return 0
	}
	defer sh.restore(sh.fillStreams(nil))
	return sh.Abort(sh.failure(sh.exec(&simple{Args: slices.Clone(args)})))
}
