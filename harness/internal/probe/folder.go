package probe

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"jobproof/platform/facts"
	"jobproof/platform/self"
	"jobproof/platform/stub"
	"jobproof/platform/system"
)

const rootVariable = "JOBPROOF_DIR"

// Folder is where probes are installed, and where one scenario at a time runs.
type Folder string

// Bin returns the folder of the probes' executables.
func (f Folder) Bin() string { return filepath.Join(string(f), "bin") }

// NoKill returns a folder that holds only a decoy for kill, to go on the PATH ahead of the system's.
func (f Folder) NoKill() string { return filepath.Join(string(f), "no-kill") }

// Work returns the scenario's own folder.
func (f Folder) Work() string { return filepath.Join(string(f), "home") }

// Env returns the variable by which probes find the Folder.
func (f Folder) Env() string { return rootVariable + "=" + string(f) }

func (f Folder) full() string { return filepath.Join(string(f), "full") }
func (f Folder) log() string  { return filepath.Join(f.mail(), "log") }
func (f Folder) mail() string { return filepath.Join(string(f), "mail") }

// decoys lists files that stand in for dangerous programs, which have the names of builtins.
// A shell that lacks such a builtin must not find the system's halt on its PATH.
func (f Folder) decoys() []string {
	return []string{filepath.Join(f.Bin(), "halt"), filepath.Join(f.Bin(), "slay"), filepath.Join(f.NoKill(), "kill")}
}

const decoyText = "#!/bin/sh\necho \"${0##*/}: not found\" >&2\nexit 127\n"

// Install puts the probes and the decoys in place.
func (f Folder) Install() error {
	skills := map[string]stub.Skill{
		plain: stub.Plain, "nap": stub.Nap, "reader": stub.Reader, "relay": stub.Relay,
		"say": stub.Say, "finish": stub.Finish, "quit": stub.Finish,
	}
	problems := []error{os.Mkdir(f.Bin(), 0o755), os.Mkdir(f.full(), 0o755), os.Mkdir(f.NoKill(), 0o755)}
	for _, name := range Names() {
		s := stub.Stub{Name: name, Skill: skills[name], Bin: f.Bin(), Full: f.full(), Log: f.log(), Mail: f.mail()}
		problems = append(problems, s.Install())
	}
	for _, file := range f.decoys() {
		problems = append(problems, system.WriteFile(file, []byte(decoyText), 0o755))
	}
	return errors.Join(problems...)
}

// Intact reports whether the probes and the decoys are all still there after a shell has been.
func (f Folder) Intact() bool {
	inBin, _ := os.ReadDir(f.Bin()) // a folder that cannot be read counts as empty
	others, _ := os.ReadDir(f.NoKill())
	return len(inBin)+len(others) >= len(Names())+len(f.decoys())
}

// Line is the harness's end of the line to one scenario's probes.
type Line struct {
	folder Folder
	logs   []*logReader    // the shared one, then those of single probes, oldest first
	found  map[string]bool // the names of the latter
	size   int
}

// Open makes an empty Work folder and starts to listen.
func (f Folder) Open() (*Line, error) {
	if err := errors.Join(os.Mkdir(f.Work(), 0o755), os.Mkdir(f.mail(), 0o755)); err != nil {
		return nil, err
	}
	log, err := os.OpenFile(f.log(), os.O_RDONLY|os.O_CREATE|os.O_EXCL, 0o644)
	return &Line{folder: f, logs: []*logReader{{file: log}}, found: map[string]bool{}}, err
}

// Close removes what the scenario left.
func (l *Line) Close() error {
	var problems []error
	for _, log := range l.logs {
		problems = append(problems, log.file.Close())
	}
	return errors.Join(append(problems, system.RemoveAll(l.folder.Work()), system.RemoveAll(l.folder.mail()))...)
}

// Tell has a waiting probe perform actions. With none, it releases the probe.
func (l *Line) Tell(pid facts.PID, actions []string) error {
	message := "\n"
	if len(actions) > 0 {
		message = " " + strings.Join(actions, " ") + "\n" // a stub takes the first byte
	}
	return self.Post(l.folder.mail(), int(pid), []byte(message))
}
