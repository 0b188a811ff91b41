// Package driver talks to a shell: it starts it, gives it input, waits until
// the effects are over, and observes. It judges nothing.
package driver

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"jobproof/harness/internal/probe"
	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/screen"
	"jobproof/harness/internal/state"
	"jobproof/platform/console"
	"jobproof/platform/facts"
	"jobproof/platform/settle"
	"jobproof/platform/system"
)

// DefaultTimeout is how long a step waits for what may still happen.
const DefaultTimeout = 5 * time.Second

// Config describes a Session.
type Config struct {
	Path     string // of the shell, absolute
	Profile  *profile.Profile
	Start    scenario.Start
	Files    map[scenario.Path]scenario.Contents
	Programs []string      // those that typed lines run, besides probes
	Timeout  time.Duration // of each step; 0 for DefaultTimeout

	Traced  bool      // the shell's calls are recorded
	Mirror  io.Writer // if not nil, it gets the terminal's output too
	Sleeper string    // a program whose sleeps are not waited out
}

func (c Config) naps() map[string]settle.Naps {
	naps := map[string]settle.Naps{}
	if c.Profile.IdleThreads {
		naps[filepath.Base(c.Path)] = settle.IdleWorkers
	}
	if c.Sleeper != "" {
		naps[c.Sleeper] = settle.Purposeful
	}
	for _, name := range probe.Names() {
		naps[name] = settle.Runtime
	}
	return naps
}

// Session is one shell on one terminal. Each input waits for its effects.
//
// An error that is a [facts.Incident] tells what happened in the session; any other is
// the harness's, or the context's.
type Session struct {
	ctx    context.Context
	config Config
	pool   *Pool
	host   *host
	habits *habits
	line   *probe.Line
	term   *console.Terminal
	screen *screen.Screen
	tape   tape
	names  names
	inputs []state.Input
	marks  map[scenario.Name]state.Mark
	last   state.Observation
	link   string // to the shell, if a step has asked for one
	loops  bool   // the last line was said to keep the shell busy

	starting bool // it is not yet ready for its first line
	blocked  bool // no thread showed a time-out at the last look, whatever the profile says of timers
}

// Start starts a shell and waits until it is ready. A Session that is not nil
// must be closed, whatever the error.
func (p *Pool) Start(ctx context.Context, c Config) (*Session, error) {
	if c.Timeout == 0 {
		c.Timeout = DefaultTimeout
	}
	h, err := p.take()
	if err != nil {
		return nil, err
	}
	size := scenario.DefaultSize()
	if c.Start.Size != nil {
		size = *c.Start.Size
	}
	shown := size.Shown()
	s := &Session{
		ctx:    ctx,
		config: c,
		pool:   p,
		host:   h,
		screen: newScreen(shown.Columns, shown.Rows),
		tape:   newTape(shown),
	}
	s.habits = p.habitsOf(c)
	s.marks = map[scenario.Name]state.Mark{"": {}, scenario.Beginning: {}}
	s.line, err = h.folder.Open()
	if err != nil {
		return s, err
	}
	files := map[scenario.Path]scenario.Contents{}
	maps.Copy(files, c.Profile.Files)
	maps.Copy(files, c.Files)
	if err := s.create(files); err != nil {
		return s, err
	}
	launch := console.Launch{
		Path:      c.Path,
		Args:      s.arguments(),
		Env:       s.environment(),
		Dir:       h.folder.Work(),
		Size:      facts.Size(size),
		Placement: facts.Placement(c.Start.As),
		Ignored:   c.Start.Ignore,
		Blocked:   c.Start.Block,
		Traced:    c.Traced,
		Naps:      c.naps(),
		Output:    display{s},
	}
	if launch.Placement == "" {
		launch.Placement = facts.Nested
	}
	s.term, err = h.Start(launch)
	if err != nil {
		return s, err
	}
	if err := s.awaitReady(); err != nil || !c.Start.PromptsAtOnce() {
		return s, err
	}
	for _, line := range c.Profile.Setup {
		if err := s.input(string(line)+"\r", string(line), TypeOptions{}); err != nil {
			return s, err
		}
	}
	return s, nil
}

func newScreen(columns, rows int) *screen.Screen {
	if facts.HasConsole {
		return screen.NewConsole(columns, rows)
	}
	return screen.New(columns, rows)
}

// shellName is what the shell is called on its own command line and on the PATH.
func (s *Session) shellName() string {
	if s.config.Profile.Argv0 != "" {
		return s.config.Profile.Argv0
	}
	return strings.TrimSuffix(filepath.Base(s.config.Path), ".exe")
}

func (s *Session) arguments() []string {
	args := []string{s.config.Path} // some shells find their own files by it
	if s.config.Profile.Argv0 != "" {
		args[0] = s.config.Profile.Argv0
	}
	args = append(args, s.config.Profile.Leading...)
	if s.config.Start.Args == nil {
		return append(args, s.config.Profile.Args...)
	}
	for _, arg := range s.config.Start.Args {
		if arg == "{args}" {
			args = append(args, s.config.Profile.Args...)
		} else {
			args = append(args, s.config.Profile.Spelled(arg))
		}
	}
	return args
}

func (s *Session) environment() []string {
	folder := s.host.folder
	path := slices.DeleteFunc(filepath.SplitList(os.Getenv("PATH")),
		func(dir string) bool { return !filepath.IsAbs(dir) })
	if s.config.Profile.Spelled("kill %1") == "kill 1" { // to the system's kill, that is init
		path = slices.Insert(path, 0, folder.Guard())
	}
	values := map[string]string{
		"PATH": strings.Join(append([]string{folder.Bin()}, path...), string(os.PathListSeparator)),
		"HOME": folder.Work(), "TMPDIR": folder.Work(), "TERM": "xterm",
	}
	for _, pair := range append(system.BaseEnv(), folder.Env()) {
		name, value, _ := strings.Cut(pair, "=")
		values[name] = value
	}
	for _, extra := range []map[string]string{s.config.Profile.Env, s.config.Start.Env} {
		for name, value := range extra {
			values[name] = strings.ReplaceAll(value, "{dir}", folder.Work())
		}
	}
	var env []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		env = append(env, name+"="+values[name])
	}
	return env
}

func (s *Session) create(files map[scenario.Path]scenario.Contents) error {
	for name, contents := range files {
		path := filepath.Join(s.host.folder.Work(), string(name))
		mode := os.FileMode(0o644)
		if contents.Executable {
			mode = 0o755
		}
		err := os.MkdirAll(filepath.Dir(path), 0o755)
		switch {
		case err != nil:
		case strings.HasSuffix(string(name), "/"):
			err = os.MkdirAll(path, 0o755)
		case contents.FIFO:
			err = system.MakeFIFO(path)
		default:
			err = system.WriteFile(path, []byte(contents.Text), mode)
		}
		if err != nil {
			return fmt.Errorf("cannot create the scenario's file %s: %w", name, err)
		}
	}
	return nil
}

// Close kills whatever still runs, and removes the scenario's folder.
func (s *Session) Close() error {
	var err error
	if s.term != nil {
		err = s.term.Close()
	}
	unlinked := s.link == "" || system.RemoveAll(s.link) == nil // if not, it goes with the host's folder
	// Processes that a broken host still holds may write to the folder; closing the host removes it after them.
	clean := s.line != nil && s.line.Close() == nil && err == nil && unlinked && s.host.folder.Intact()
	return errors.Join(err, s.pool.give(s.host, clean))
}
