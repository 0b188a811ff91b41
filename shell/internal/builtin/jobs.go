package builtin

import (
	"fmt"
	"strconv"
	"strings"

	"jobproof/shell/internal/eval"
	"jobproof/shell/internal/job"
)

// findJob resolves a job ID, and names it in the error.
func findJob(sh *eval.Shell, id string) (*job.Job, error) {
	j, err := sh.Jobs.Find(id)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", id, err)
	}
	return j, nil
}

// eachJob calls do for the job of each ID, and returns 1 if anything failed.
func eachJob(sh *eval.Shell, name string, ids []string, do func(*job.Job) error) (status int) {
	for _, id := range ids {
		j, err := findJob(sh, id)
		if err == nil {
			err = do(j)
		}
		if err != nil {
			status = fail(sh, name, err)
		}
	}
	return status
}

func jobs(sh *eval.Shell, args []string) int {
	args, asJSON := cutJSONFlag(args)
	given, ids, err := parseFlags(args, "lnprs")
	if err != nil {
		return misuse(sh, "jobs", err)
	}
	sh.Refresh()
	var chosen []*job.Job
	if len(ids) == 0 {
		chosen = sh.Jobs.Listed()
	}
	status := eachJob(sh, "jobs", ids, func(j *job.Job) error {
		chosen = append(chosen, j)
		return nil
	})
	var text strings.Builder
	reports := []job.Report{}
	marks := sh.Jobs.Marks()
	for _, j := range chosen {
		switch {
		case !selects(given, j):
			continue
		case asJSON:
			reports = append(reports, j.Report())
		case given.has('p'):
			text.WriteString(strconv.Itoa(j.Leader()) + "\n")
			continue // its state has not been shown
		case given.has('l'):
			text.WriteString(j.LongLines(marks))
		default:
			text.WriteString(j.Line(marks))
		}
		sh.Jobs.Shown(j)
	}
	if asJSON {
		text.WriteString(jsonLine(reports))
	}
	return max(status, output(sh, "jobs", text.String()))
}

// selects applies -n, -r and -s.
func selects(given flags, j *job.Job) bool {
	if given.has('n') && !j.Changed {
		return false
	}
	running, stopped := given.has('r'), given.has('s')
	return !running && !stopped || running && j.Running() || stopped && j.Stopped()
}

func disown(sh *eval.Shell, args []string) int {
	given, ids, err := parseFlags(args, "ahr")
	if err != nil {
		return misuse(sh, "disown", err)
	}
	sh.Refresh()
	var chosen []*job.Job
	switch {
	case len(ids) > 0:
	case given.has('a') || given.has('r'):
		chosen = sh.Jobs.Listed()
	default:
		ids = []string{"%+"}
	}
	for i, id := range ids {
		if pid, err := strconv.Atoi(id); err == nil {
			if j := sh.Jobs.WithPid(pid); j != nil && sh.Jobs.Has(j) {
				ids[i] = "%" + strconv.Itoa(j.Number)
			}
		}
	}
	status := eachJob(sh, "disown", ids, func(j *job.Job) error {
		chosen = append(chosen, j)
		return nil
	})
	for _, j := range chosen {
		if !selects(given, j) {
			continue
		}
		if j.Stopped() && !given.has('h') {
			sh.Errorf("disown: warning: job %d is stopped; kill -CONT %d continues it", j.Number, -j.Leader())
		}
		sh.Disown(j, given.has('h'))
	}
	return status
}
