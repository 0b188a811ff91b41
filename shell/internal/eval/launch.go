package eval

import (
	"jobproof/platform/proc"
	"jobproof/shell/internal/job"
)

// role is what the shell will do with a job that it launches.
type role uint8

const (
	foreground role = iota
	background
	substitution // not a job to the user: it has no group, and cannot be stopped
)

// launcher holds what the stages of one job have in common.
type launcher struct {
	*Shell
	role   role
	handle proc.Job
	ignore proc.SignalSet
}

// launch starts a process for each stage, joined by pipes, and returns the job.
// A stage that cannot be started has ended already, with a status that says so.
func (sh *Shell) launch(stages []stage, role role) (*job.Job, error) {
	options := proc.JobOptions{
		Stages:     len(stages),
		Grouped:    sh.Options.JobControl() && role != substitution,
		Background: role == background,
	}
	if options.Grouped && role == foreground && sh.terminal != nil {
		options.Terminal = sh.terminal
	}
	handle, err := sh.host.NewJob(options)
	if err != nil {
		return nil, &commandError{"cannot start a job", 126, err}
	}
	l := launcher{Shell: sh, role: role, handle: handle}
	j := &job.Job{Grouped: options.Grouped, Pipefail: sh.Options.PipeFail}
	saved, data, err := l.divert(l.isolate())
	sh.launching = true
	if err != nil {
		j.Stages = []job.Stage{l.unstarted(err)}
	} else {
		j.Stages = l.startAll(stages)
	}
	sh.launching = false
	sh.restore(saved)
	handle.Release()

	sh.Jobs.Track(j)
	sh.adopt(j, handle)
	if data != nil {
		sh.carried[j] = data
	}
	// Asking for a result, as in result | cat, must not change the answer.
	if role != substitution && !sh.asksForResult(stages[0]) {
		sh.Jobs.SetLatest(j)
	}
	return j, nil
}

// isolate keeps the keyboard from a job that no process group shields.
func (l *launcher) isolate() (saved savedFiles) {
	switch {
	case l.role == substitution && l.terminal != nil:
		// Nobody could resume it, since the shell is waiting for its output.
		l.ignore = proc.Signals(proc.SIGTSTP, proc.SIGTTIN, proc.SIGTTOU)
	case l.role == background && !l.Options.JobControl():
		l.ignore = proc.Signals(proc.SIGINT, proc.SIGQUIT)
		saved = l.replace(saved, 0, openNull())
	}
	if l.role == background && l.Options.HexStream {
		saved = l.replace(l.replace(saved, 0, openNull()), stddati, openNull())
	}
	return saved
}

func (l *launcher) startAll(stages []stage) []job.Stage {
	started := make([]job.Stage, 0, len(stages))
	var input *proc.File
	for i, stage := range stages {
		var saved savedFiles
		if input != nil {
			saved = l.replace(saved, 0, input)
		}
		var process job.Stage
		fed := false
		if i < len(stages)-1 {
			r, w, err := proc.Pipe()
			if err != nil {
				l.restore(saved)
				return append(started, l.unstarted(&commandError{"cannot make a pipe", 126, err}))
			}
			input, saved = r, l.replace(saved, 1, w)
			process, fed = l.feed(stage)
		}
		if !fed {
			process = l.start(stage)
		}
		if l.role != substitution {
			process.Text = l.text(stage)
		}
		started = append(started, process)
		// This closes the shell's ends, so that the stages see each other go.
		l.restore(saved)
	}
	return started
}

// start runs a stage's program directly if it can, and otherwise a subshell.
func (l *launcher) start(s stage) job.Stage {
	cmd := s.expanded
	if cmd == nil {
		cmd = l.expandForSubshell(s)
	}
	switch {
	case cmd == nil:
		return l.startSubshell(task{Stmt: s.stmt, JoinErrors: s.joinErrors})
	case mayBlock(cmd.Redirections):
		// Only a process of the job can be stopped, or left in the background.
		return l.startSubshell(task{Program: cmd})
	}
	defer l.restore(l.fillStreams(nil))
	saved, err := l.redirect(cmd.Redirections)
	defer l.restore(saved)
	if err != nil {
		return l.standIn(err)
	}
	command, err := l.describe(cmd)
	if err != nil {
		return l.standIn(err)
	}
	command.Ignore = l.ignore
	pid, err := l.handle.Start(command)
	if err != nil {
		return l.standIn(cannotRun(cmd.Args[0], err))
	}
	return job.Stage{Pid: pid}
}

func (l *launcher) unstarted(err error) job.Stage {
	return job.Stage{Status: proc.Status{State: proc.Exited, Code: l.failure(err)}}
}

// standIn reports a stage's failure. In the background a subshell then exits
// with its status, so that $! has a process to name.
func (l *launcher) standIn(err error) job.Stage {
	failed := l.unstarted(err)
	if l.role != background {
		return failed
	}
	return l.startSubshell(task{Status: failed.Status.Code})
}
