package driver

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"time"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/state"
	"jobproof/platform/facts"
	"jobproof/platform/settle"
)

// Extras are the parts of an observation that are read only on request.
type Extras struct {
	Details bool
	Files   []scenario.Path
}

// Last returns the latest observation.
func (s *Session) Last() state.Observation { return s.last }

// settle waits until the session is at rest, and observes it.
func (s *Session) settle() error { return s.settleAfter(false) }

// settleAfter is told whether the session has been left alone since it last settled.
func (s *Session) settleAfter(leftAlone bool) error {
	// A busy machine can keep processes waiting for a processor. That is not
	// the shell's fault, so things that still move get longer than a check does.
	limit := 3 * s.config.Timeout
	options := s.settling(limit)
	options.Again = leftAlone
	if err := s.observe(options); err != nil || s.last.Rest != facts.Busy {
		return err
	}
	return facts.Restless.About("the shell", "it and its jobs were still busy after %v", limit)
}

func (s *Session) settling(limit time.Duration) settle.Options {
	return settle.Options{
		Deadline: time.Now().Add(limit), Cancel: s.ctx.Done(), Timeout: s.config.Timeout,
		Pace: &s.habits.pace, Starting: s.starting, Looping: s.loops,
		Idle: func(idle bool) { crew.Waiting(s.ctx, idle) },
	}
}

func (s *Session) observe(options settle.Options) error {
	rest, err := s.term.Settle(options)
	s.blocked = rest == facts.Final
	if s.blocked && s.config.Profile.Timers {
		rest = facts.Steady
	}
	snapshot := s.term.Snapshot()
	events, logErr := s.line.Events()
	s.last = state.Observation{
		Rest: rest, Processes: s.names.update(snapshot, events),
		Parent: snapshot.Parent, Foreground: snapshot.Foreground, Modes: snapshot.Modes, Exit: snapshot.Exit,
		Screen: s.screen.View(), Inputs: s.inputs, Marks: s.marks, Dir: s.host.folder.Work(), Bin: s.host.folder.Bin(),
	}
	// A context's cause may be a verdict, such as a time limit that the shell has passed.
	for _, err := range []error{context.Cause(s.ctx), err, logErr} {
		if err != nil {
			return err
		}
	}
	return nil
}

// Await observes until judge finds no problem, and returns the problems that
// remain. It gives up at once when nothing can change any more, and otherwise
// at the time-out.
func (s *Session) Await(extras Extras, judge func(*state.Observation) []string) ([]string, error) {
	return s.awaitFor(s.config.Timeout, extras, judge)
}

// AwaitBriefly is like Await with a tenth of the time-out. It is for plays that decide no verdict.
func (s *Session) AwaitBriefly(extras Extras, judge func(*state.Observation) []string) ([]string, error) {
	return s.awaitFor(s.config.Timeout/10, extras, judge)
}

func (s *Session) awaitFor(
	limit time.Duration,
	extras Extras,
	judge func(*state.Observation) []string,
) ([]string, error) {
	var problems []string
	timedOut, err := s.watch(limit, func() bool {
		s.addExtras(extras)
		problems = judge(&s.last)
		return len(problems) == 0
	})
	if timedOut {
		const waited = "(waited %v, since a timer or a spinning process could still have changed that)"
		problems = append(problems, fmt.Sprintf(waited, limit))
	}
	return problems, err
}

// watch observes until done is content, nothing can change any more, or the time is up.
func (s *Session) watch(limit time.Duration, done func() bool) (timedOut bool, err error) {
	const longestPause = 32 * time.Millisecond
	deadline := time.Now().Add(limit)
	for pause := time.Millisecond; !done() && s.last.Rest != facts.Final; pause = min(2*pause, longestPause) {
		if time.Now().After(deadline) {
			return true, nil
		}
		s.term.Pause(pause)
		if err := s.settleAfter(true); err != nil {
			return false, err
		}
	}
	return false, nil
}

// require awaits a condition without which a step cannot be taken.
func (s *Session) require(condition func(*state.Observation) error) error {
	var unmet error
	_, err := s.watch(s.config.Timeout, func() bool {
		unmet = condition(&s.last)
		return unmet == nil
	})
	return cmp.Or(err, unmet)
}

// alive waits until the process with a name is there.
func (s *Session) alive(name scenario.Name, asProbe bool) (p *state.Process, err error) {
	err = s.require(func(o *state.Observation) error {
		p = o.Find(name)
		switch {
		case p == nil:
			return facts.NeverStarted.About(string(name), "never ran")
		case !p.Alive():
			return facts.Ended.About(string(name), "has ended")
		case asProbe && !p.Listens:
			return facts.NoProbe.About(string(name), "is %s, %s", p.Program, p.State)
		}
		return nil
	})
	return p, err
}

// Calls returns what a traced shell and its children have done since the last time.
func (s *Session) Calls() []facts.Call {
	if s.term == nil {
		return nil
	}
	return s.term.Calls()
}

// ReadDetails adds each process's details to the latest observation.
func (s *Session) ReadDetails() { s.addExtras(Extras{Details: true}) }

func (s *Session) addExtras(extras Extras) {
	for i := range s.last.Processes {
		if p := &s.last.Processes[i]; extras.Details && p.Alive() {
			if details, err := s.term.Details(p.PID); err == nil { // the judge reports their absence
				p.Details = &details
			}
		}
	}
	s.last.Files = map[scenario.Path]string{}
	for _, name := range extras.Files {
		// A link exists even if what it points to does not.
		if _, err := os.Lstat(filepath.Join(s.last.Dir, string(name))); err != nil && !os.IsPermission(err) {
			continue
		}
		text, err := readInside(s.last.Dir, string(name))
		if err != nil {
			text = "(" + err.Error() + ")"
		}
		s.last.Files[name] = text
	}
}

// readInside reads a file that the shell may have made anything: a link out of
// the folder, a FIFO, or huge.
func readInside(dir, name string) (string, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return "", err
	}
	defer root.Close()
	if info, err := root.Stat(name); err != nil {
		return "", err
	} else if !info.Mode().IsRegular() {
		return "", fmt.Errorf("%s is not a regular file", name)
	}
	file, err := root.Open(name)
	if err != nil {
		return "", err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, maxOutput))
	return string(text), err
}

// Mark names the present moment.
func (s *Session) Mark(name scenario.Name) {
	mark := state.Mark{Screen: s.last.Screen, Inputs: len(s.inputs)}
	if details, err := s.term.Details(s.last.Processes[0].PID); err == nil {
		mark.Shell = &details
	}
	s.setMark(name, mark)
}

func (s *Session) setMark(name scenario.Name, mark state.Mark) {
	s.marks = maps.Clone(s.marks) // earlier observations share the old map
	s.marks[name] = mark
	s.last.Marks = s.marks
}

// Label gives a name to a process that is no probe.
func (s *Session) Label(name scenario.Name, who scenario.Referent) error {
	var pid facts.PID
	err := s.require(func(o *state.Observation) error {
		pid = o.Foreground
		what := "the leader of the foreground group"
		if who.ParentOf != "" {
			child := o.Find(who.ParentOf)
			if child == nil || !child.Alive() {
				return facts.NoChild.About(string(who.ParentOf), "is not")
			}
			pid, what = child.Parent, "the parent of "+string(who.ParentOf)
		}
		switch found := o.NameOf(pid, scenario.Init); found {
		case scenario.Shell, scenario.Parent, scenario.Init:
			return facts.NotADescendant.About(what, "is %s", found)
		}
		return nil
	})
	if err == nil {
		s.names.label(pid, name)
		s.last.Processes = s.names.processes()
	}
	return err
}

// Forget drops the names of processes that are gone, so that a check cannot
// take one of them for a new process of the same name. With names, it drops only those.
func (s *Session) Forget(only ...scenario.Name) {
	s.names.forget(only)
	s.last.Processes = s.names.processes()
}
