package run

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"time"

	"jobproof/harness/internal/driver"
	"jobproof/harness/internal/judge"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/result"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/snapshot"
	"jobproof/platform/console"
)

// Runner runs scenarios. Its zero value is ready for use by several goroutines,
// and must be closed.
type Runner struct {
	driver.Pool
	Timeout time.Duration  // of each step
	Strict  bool           // known deviations count as failures
	Goldens snapshot.Store // if empty, only a profile that says so is held to the embedded ones
	Update  bool           // record goldens in Goldens instead of comparing
}

// Run plays one scenario. If the context ends first, the result is an error.
func (r *Runner) Run(ctx context.Context, t *Target, s *scenario.Scenario) result.Result {
	start := time.Now()
	if err := t.Profile.Misspelt(s); err != nil {
		return newResult(t, s, result.Error, err.Error())
	}
	res := newResult(t, s, result.Pass, "")
	if res.Reason = Obstacle(t.Profile, s); res.Reason != "" {
		res.Status = result.Skip
		return res
	}
	p := &play{runner: r, target: t, scenario: s}
	err := p.run(ctx)
	res.Failure, res.Notes = p.failure, p.notes
	switch {
	case errors.Is(err, console.ErrUnsupported):
		res.Status, res.Reason = result.Skip, err.Error()
	case err != nil:
		res.Status, res.Reason = result.Error, err.Error()
	case p.failure != nil:
		res.Status = result.Fail
	case !p.checked:
		res.Status, res.Reason = result.Skip, "nothing was checked: it has no check, expect, absent or status step, and no golden"
	}
	r.weighDeviations(&res, t)
	if res.Failure != nil || res.Unexpected() {
		res.Rerun = r.Rerun(t, s.Ref)
	}
	res.DurationMS = float64(time.Since(start).Microseconds()) / 1000
	return res
}

func newResult(t *Target, s *scenario.Scenario, status result.Status, reason string) result.Result {
	return result.Result{
		Scenario: s.ID, Shell: t.Name, Status: status, Reason: reason, System: console.System,
		Title: s.Title, Level: string(s.Level), Source: s.Source, File: s.File,
	}
}

// Obstacle says why a scenario cannot be run here, or "".
func Obstacle(p *profile.Profile, s *scenario.Scenario) string {
	if s.OnlyOn != "" && s.OnlyOn != console.System {
		return "is only for " + string(s.OnlyOn)
	}
	if reason := p.Missing(s.Needs()); reason != "" {
		return reason
	}
	for _, program := range s.Programs {
		if _, err := exec.LookPath(program); err != nil {
			return "needs the program " + program + ", which is not installed"
		}
	}
	for _, step := range s.All() {
		for _, match := range slices.Concat(step.Expect, step.Absent) {
			for _, key := range judge.Wordings(&match) {
				if _, known := p.Wording[key]; !known && leftOut(p, step) == "" {
					return fmt.Sprintf("needs the wording %q, which profile %s does not give", key, p.Name)
				}
			}
		}
	}
	return ""
}

// leftOut says why an optional step is not taken, or "".
func leftOut(p *profile.Profile, step *scenario.Step) string {
	if step.When == nil {
		return ""
	}
	return p.Missing(append(step.Needs(), step.When...))
}

func (r *Runner) weighDeviations(res *result.Result, t *Target) {
	for _, d := range t.Profile.DeviationsIn(res.Scenario) {
		reason := fmt.Sprintf("%s (seen on %s)", d.Reason, strings.Join(d.Versions, ", "))
		if d.Intermittent {
			reason = "now and then: " + reason
		}
		switch {
		case res.Status == result.Fail && d.Explains(res.Failure.Problems):
			if res.Reason = reason; !r.Strict {
				res.Status = result.XFail
			}
			return
		case res.Status == result.Pass && !d.Intermittent && !r.Strict:
			res.Status, res.Reason, res.Stale = result.XPass, reason, slices.Contains(d.Versions, t.Version)
		}
	}
}

// Rerun returns the command that runs just this again.
func (r *Runner) Rerun(t *Target, s scenario.Ref) string {
	words := slices.Clone(t.Flags)
	if r.Strict {
		words = append(words, "--strict")
	}
	if r.Timeout != 0 && r.Timeout != driver.DefaultTimeout {
		words = append(words, "--timeout", r.Timeout.String())
	}
	if r.Goldens != "" {
		words = append(words, "--golden", string(r.Goldens))
	}
	if s.Root != "" {
		words = append(words, s.Root)
	}
	if s.Root != s.File {
		words = append(words, "--run", "^"+regexp.QuoteMeta(s.ID)+"$")
	}
	for i, word := range words {
		words[i] = quote(word)
	}
	return "jobproof run " + strings.Join(words, " ")
}

// quote suits POSIX shells and PowerShell.
func quote(word string) string {
	if strings.Trim(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./:") == "" {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
