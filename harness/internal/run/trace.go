package run

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"jobproof/harness/internal/result"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/state"
	"jobproof/platform/facts"
)

// maxTracedFrames bounds a trace, as maxFrames does a replay.
const maxTracedFrames = 400

// Trace plays a scenario again with the shell's calls traced, and compares the
// outcome with the verdict of the untraced run.
func (r *Runner) Trace(ctx context.Context, t *Target, s *scenario.Scenario, verdict result.Result) (*result.Traced,
	error) {
	return r.newPlay(t.unexcused(s), s).trace(ctx, verdict.Failure)
}

func (p *play) trace(ctx context.Context, verdict *result.Failure) (*result.Traced, error) {
	p.traced = true
	if err := p.run(ctx); err != nil {
		return nil, err
	}
	traced := &result.Traced{Frames: p.frames()}
	if p.failure != nil {
		traced.Problems = p.failure.Problems
	}
	if untraced, now := outcome(verdict), outcome(p.failure); untraced != now {
		traced.Note = fmt.Sprintf("Tracing changed the outcome: traced, the scenario %s; untraced it %s, "+
			"and that is the verdict. The shell probably has a race.", now, untraced)
	}
	return traced, nil
}

func outcome(f *result.Failure) string {
	if f == nil {
		return "passes"
	}
	return fmt.Sprintf("fails at step %d (line %d)", f.Step, f.Line)
}

// AddCalls traces a failure, for its replay. The calls are an extra: if they cannot
// be had, or belong to another outcome, the result only gets a note that says so.
func (r *Runner) AddCalls(ctx context.Context, t *Target, s *scenario.Scenario, res *result.Result) {
	if !facts.CanTrace {
		return
	}
	traced, err := r.newReplay(t, s, res.Failure).trace(ctx, res.Failure)
	switch {
	case ctx.Err() != nil:
	case err != nil:
		res.Traced = &result.Traced{Note: "The calls are not shown: " + err.Error() + "."}
	case traced.Note != "":
		res.Traced = &result.Traced{Note: "The calls are not shown. " + traced.Note}
	default:
		traced.Frames = traced.Frames[max(0, len(traced.Frames)-maxFrames):]
		res.Traced = traced
	}
}

// frames returns the state after each step that has been kept.
func (p *play) frames() (frames []result.Frame) {
	names := callerNames{}
	for _, m := range p.moments {
		frame := m.Frame()
		frame.Step, frame.Line, frame.StepText = m.number, m.line, m.text
		frame.Typed = m.typed
		names.learn(m)
		for _, call := range m.calls {
			frame.Calls = append(frame.Calls, names.describe(call))
		}
		frames = append(frames, frame)
	}
	return frames
}

// respelling returns the lines that were typed for a step, or "" if they are those that it has.
// A profile's spelling, the shell's own job numbers and placeholders all change them.
func respelling(step *scenario.Step, inputs []state.Input) string {
	written := string(step.Send)
	if step.Type != nil {
		written = string(*step.Type)
	}
	var typed []string
	for _, input := range inputs {
		if input.Echo != step.Then.String() {
			typed = append(typed, input.Echo)
		}
	}
	lines := strings.FieldsFunc(written, func(r rune) bool { return r == '\r' || r == '\n' })
	if written == "" || slices.Equal(typed, lines) {
		return ""
	}
	return strings.Join(typed, ", then ")
}

// callerNames names the processes in calls, some of which come and go within a step.
type callerNames struct {
	byPID   map[facts.PID]string
	unnamed int
}

func (n *callerNames) learn(m moment) {
	if n.byPID == nil {
		n.byPID = map[facts.PID]string{m.Parent: string(scenario.Parent)}
	}
	for _, p := range m.Processes {
		if p.Name != "" {
			n.byPID[p.PID] = string(p.Name)
		}
	}
	for _, call := range m.calls {
		if n.byPID[call.PID] == "" {
			n.unnamed++
			n.byPID[call.PID] = fmt.Sprintf("child#%d", n.unnamed)
		}
	}
}

// name leaves a number that is no process of the session as it is: the shell has made it up.
func (n *callerNames) name(pid facts.PID) string { return cmp.Or(n.byPID[pid], fmt.Sprint(pid)) }

func (n *callerNames) describe(c facts.Call) result.Call {
	call := result.Call{Process: n.name(c.PID), Text: c.Named(n.name), Failed: c.Failed, Function: c.Site.Function}
	if c.Site.Line > 0 {
		call.File, call.Line = path.Base(c.Site.File), c.Site.Line
	}
	call.Caller = c.Caller.Function
	if c.Caller.Line > 0 {
		call.Caller = fmt.Sprintf("%s:%d", path.Base(c.Caller.File), c.Caller.Line)
	}
	return call
}

// TraceExamples adds calls to the example of each cause in a diagnosed file.
func (r *Runner) TraceExamples(ctx context.Context, plan Plan, file *result.File) {
	for _, cause := range file.Causes {
		target := slices.IndexFunc(plan.Targets, func(t *Target) bool { return t.Name == cause.Shell })
		ref := slices.IndexFunc(plan.Scenarios, func(s scenario.Ref) bool { return s.ID == cause.Example })
		s, err := plan.Scenarios[ref].Load()
		if err == nil && ctx.Err() == nil { // the file may have changed since it was run
			r.AddCalls(ctx, plan.Targets[target], s, file.ExampleOf(cause))
		}
	}
}
