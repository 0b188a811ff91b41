package builtin

import (
	"fmt"
	"slices"
	"strings"

	"jobproof/shell/internal/eval"
	"jobproof/shell/internal/job"
)

// unknownProcess is wait's status for what is not a child of the shell.
const unknownProcess = 127

func wait(sh *eval.Shell, args []string) int {
	given, operands, err := parseFlags(args, "n")
	if err != nil {
		return misuse(sh, "wait", err)
	}
	switch {
	case given.has('n'):
		return waitNext(sh, operands)
	case len(operands) == 0:
		return waitAll(sh)
	}
	// All are resolved first, since waiting changes what a job ID names.
	jobs, stages := make([]*job.Job, len(operands)), make([]*job.Stage, len(operands))
	for i, operand := range operands {
		if jobs[i], stages[i], err = findWaitable(sh, operand); err != nil {
			fail(sh, "wait", err)
		}
	}
	status := 0
	for i, j := range jobs {
		var ok bool
		if status, ok = waitOne(sh, j, stages[i]); !ok {
			break
		}
	}
	return status
}

// waitOne waits for a job, or one stage of it, unless it is interrupted.
func waitOne(sh *eval.Shell, j *job.Job, stage *job.Stage) (status int, ok bool) {
	if j == nil {
		return unknownProcess, true
	}
	done := func() bool { return settled(sh, j) || stage != nil && stage.Status.Ended() }
	if status, ok := sh.Wait([]*job.Job{j}, done); !ok {
		return status, false
	}
	if stage != nil {
		return stage.Status.ExitCode(), true
	}
	collect(sh, j)
	return j.Status().ExitCode(), true
}

// findWaitable resolves an operand. The pid of a pipeline's last stage stands
// for the job, as it is all that $! gives; any other is returned as a stage.
func findWaitable(sh *eval.Shell, operand string) (j *job.Job, stage *job.Stage, err error) {
	if strings.HasPrefix(operand, "%") {
		if j, err = findJob(sh, operand); err != nil {
			return nil, nil, err
		}
	} else {
		pid, err := parsePid(operand)
		if err != nil {
			return nil, nil, err
		}
		if j = sh.Jobs.WithPid(pid); j != nil && pid != j.LastPid() {
			stage = j.Stage(pid)
		}
	}
	if j == nil || !j.Waitable() || sh.Jobs.Inherited() {
		return nil, nil, fmt.Errorf("%s: not a child of this shell", operand)
	}
	return j, stage, nil
}

// settled reports whether waiting for a job is over. Under job control it is
// for a stopped job, which only the user could continue.
func settled(sh *eval.Shell, j *job.Job) bool {
	return j.Ended() || j.Stopped() && (sh.Options.JobControl() || sh.Interactive)
}

// collect forgets the jobs that have ended, after their notices.
func collect(sh *eval.Shell, jobs ...*job.Job) {
	sh.Notify(jobs)
	for _, j := range jobs {
		if j.Ended() {
			sh.Jobs.Collect(j)
		}
	}
}

func ownJobs(sh *eval.Shell) []*job.Job {
	if sh.Jobs.Inherited() {
		return nil
	}
	return sh.Jobs.Listed()
}

func waitAll(sh *eval.Shell) int {
	all := ownJobs(sh)
	rest := all
	status, ok := sh.Wait(all, func() bool {
		for len(rest) > 0 && settled(sh, rest[0]) {
			rest = rest[1:]
		}
		return len(rest) == 0
	})
	if ok {
		collect(sh, all...)
	}
	return status
}

// waitNext waits for whichever of the jobs ends first.
func waitNext(sh *eval.Shell, operands []string) int {
	var candidates []*job.Job
	if len(operands) == 0 {
		candidates = ownJobs(sh)
	}
	for _, operand := range operands {
		if j, _, err := findWaitable(sh, operand); err != nil {
			fail(sh, "wait", err)
		} else {
			candidates = append(candidates, j)
		}
	}
	ended := -1
	status, ok := sh.Wait(candidates, func() bool {
		ended = slices.IndexFunc(candidates, (*job.Job).Ended)
		return ended >= 0 || !slices.ContainsFunc(candidates, func(j *job.Job) bool { return !settled(sh, j) })
	})
	switch {
	case !ok:
		return status
	case ended < 0:
		return unknownProcess
	}
	collect(sh, candidates[ended])
	return candidates[ended].Status().ExitCode()
}
