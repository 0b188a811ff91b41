package diagnose

import (
	"cmp"
	"slices"
	"strings"
)

// checkReports compares what the shell says of each living job with the kernel's view, and with its own words.
func (r *replayer) checkReports(e *event) {
	for _, j := range r.jobs {
		if len(j.stages) == 0 || len(e.after.having(j.stages, running, stopped)) < len(j.stages) {
			continue
		}
		switch {
		case e.after.has(j.stages, stopped):
			j.change = afterAStop
		case j.change == afterAStop:
			j.change = afterContinuing
		}
		if len(e.jobs) > 0 && e.jobs[len(e.jobs)-1] == j && len(e.started()) <= len(j.members) {
			j.announced = submatch(`(?m)^\[(\d+)\]( \d+)+$`, strings.Join(e.output, "\n"))
		}
		for _, line := range e.output {
			lead, _, found := strings.Cut(line, j.text)
			if found && matches(`^\W*\d`, lead) {
				r.checkReport(e, j, lead)
			}
		}
	}
}

// checkReport looks at what stands before a job's command in a line.
func (r *replayer) checkReport(e *event, j *job, lead string) {
	// A shell that mixes up its jobs' texts may be speaking of another.
	namesake := func(other *job) bool { return other != j && slices.Contains(other.stages, j.stages[0]) }
	ended := func(other *job) bool { return other.background && e.after.has(other.stages, zombie, gone) }
	living := func(other *job) bool { return other != j && e.after.has(other.stages, running, stopped) }
	unasked := e.verb == "type" && !slices.Contains(e.jobs, j) && !matches(`\b(jobs|[fb]g|exit|wait|relay)\b`, e.value)
	switch {
	case slices.ContainsFunc(r.jobs, namesake) || slices.ContainsFunc(r.jobs, ended):
	case stateIn(lead) == "ended":
		r.note(calledEnded, cmp.Or(j.change, afterStart))
	case j.change != "":
	case unasked && stateIn(lead) == running:
		r.note(repeatedItself, "")
	case j.announced != "" && j.announced != submatch(`(\d+)`, lead) && !slices.ContainsFunc(r.jobs, living):
		r.note(renumbered, "")
	}
}
