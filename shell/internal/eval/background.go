package eval

import (
	"fmt"
	"strings"
	"syscall"

	"jobproof/platform/proc"
	"jobproof/shell/internal/job"

	"mvdan.cc/sh/v3/syntax"
)

// runAsync starts a statement that ends in &.
func (sh *Shell) runAsync(stmt *syntax.Stmt) {
	body := *stmt
	body.Background = false
	if call, ok := stmt.Cmd.(*syntax.CallExpr); ok && len(call.Args) > 0 && strings.HasPrefix(call.Args[0].Lit(), "%") {
		// %1 & is bg %1.
		name := &syntax.Word{Parts: []syntax.WordPart{&syntax.Lit{Value: "bg"}}}
		body.Cmd = &syntax.CallExpr{Args: append([]*syntax.Word{name}, call.Args...)}
		sh.stmt(&body, midway)
		return
	}
	j, err := sh.launch(detached(&body), background)
	if err != nil {
		sh.Status = sh.failure(err)
		return
	}
	if j.LastPid() == 0 && j.Ended() {
		sh.Status = j.Status().ExitCode()
		return
	}
	sh.Jobs.List(j)
	sh.markFresh(j)
	sh.Status, sh.LastPid = 0, j.LastPid()
	if sh.Interactive {
		fmt.Fprintf(sh.Stderr(), "[%d] %d\n", j.Number, j.LastPid())
	}
}

// Background resumes a job in the background.
func (sh *Shell) Background(j *job.Job) error {
	sh.LastPid = j.LastPid()
	if j.Stopped() {
		sh.Jobs.List(j)
	}
	if s := sh.carried[j]; s != nil {
		sh.relay.SetLimit(s, sh.bufferLimit())
	}
	sh.markFresh(j)
	return sh.resume(j)
}

func (sh *Shell) resume(j *job.Job) error {
	sh.Jobs.Resume(j)
	return sh.send(j, proc.SIGCONT)
}

// Signal sends a signal to a whole job. If the job is stopped and the signal
// is one that could end it, it is continued so that it can act.
func (sh *Shell) Signal(j *job.Job, sig proc.Signal) error {
	sh.markFresh(j)
	if sig == proc.SIGCONT {
		return sh.resume(j)
	}
	if err := sh.send(j, sig); err != nil {
		return err
	}
	if mayEnd(sig) && j.HasStoppedStage() {
		if h := sh.handles[j]; h != nil {
			h.dismissed = true
		}
		// Race: SIGKILL needs no SIGCONT, but wait must not find the job stopped.
		_ = sh.resume(j) // fails only if the job is gone already
	}
	return nil
}

// mayEnd reports whether a signal's default action ends a process.
func mayEnd(sig proc.Signal) bool {
	return sig != 0 && sig != proc.SIGWINCH && (sig < proc.SIGCHLD || sig > proc.SIGURG)
}

func (sh *Shell) send(j *job.Job, sig proc.Signal) error {
	if h := sh.handles[j]; h != nil {
		return h.Signal(sig)
	}
	if j.Ended() {
		return syscall.ESRCH
	}
	// The job is the parent shell's.
	if j.Grouped {
		return sh.host.Kill(-j.Leader(), sig)
	}
	var err error
	for _, stage := range j.Stages {
		if !stage.Status.Ended() {
			err = sh.host.Kill(stage.Pid, sig)
		}
	}
	return err
}

// Kill sends a signal to a process, or to a group if pid is not positive. Like
// Signal, it continues what is stopped, if that is one of the shell's own.
func (sh *Shell) Kill(pid int, sig proc.Signal) error {
	j := sh.Jobs.Live(max(pid, -pid))
	if j == nil {
		return sh.host.Kill(pid, sig)
	}
	if pid < 0 && j.Grouped && j.Leader() == -pid {
		return sh.Signal(j, sig)
	}
	sh.markFresh(j)
	if err := sh.host.Kill(pid, sig); err != nil {
		return err
	}
	if stage := j.Stage(pid); stage != nil && stage.Status.State == proc.Stopped && mayEnd(sig) {
		sh.handles[j].dismissed = true
		_ = sh.host.Kill(pid, proc.SIGCONT)
		sh.Jobs.Update(pid, proc.Status{State: proc.Running})
	}
	return nil
}

// Disown spares a job from hang-ups and, unless it is to be kept, unlists it.
func (sh *Shell) Disown(j *job.Job, keep bool) {
	j.NoHangup = true
	if h := sh.handles[j]; h != nil {
		h.Disown()
	}
	if !keep {
		sh.Jobs.Remove(j)
	}
}
