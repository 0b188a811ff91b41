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

// Guard returns a folder for the PATH, whose kill keeps a job's bare number from the system's.
func (f Folder) Guard() string { return filepath.Join(string(f), "guard") }

// Work returns the scenario's own folder.
func (f Folder) Work() string { return filepath.Join(string(f), "home") }

// Env returns the variable by which probes find the Folder.
func (f Folder) Env() string { return rootVariable + "=" + string(f) }

func (f Folder) full() string { return filepath.Join(string(f), "full") }
func (f Folder) kill() string { return filepath.Join(f.Guard(), "kill") }
func (f Folder) log() string  { return filepath.Join(f.mail(), "log") }
func (f Folder) mail() string { return filepath.Join(string(f), "mail") }

// decoys lists builtins of some courses' shells that are dangerous programs elsewhere.
// A shell that lacks the builtin must not find the system's halt on its PATH.
func decoys() []string { return []string{"halt", "slay"} }

const decoyText = "#!/bin/sh\necho \"${0##*/}: not found\" >&2\nexit 127\n"

// guardText passes on all else, since a shell may send its signals by running kill.
const guardText = `#!/bin/sh
case $* in [0-9]) echo "kill: not found" >&2; exit 127;; esac
PATH=${PATH#*/guard}
PATH=${PATH#:}
exec kill "$@"
`

// Install puts the probes and the decoys in Bin, and fills Guard.
func (f Folder) Install() error {
	skills := map[string]stub.Skill{
		plain: stub.Plain, "nap": stub.Nap, "reader": stub.Reader, "relay": stub.Relay,
		"say": stub.Say, "finish": stub.Finish, "quit": stub.Finish,
	}
	problems := []error{os.Mkdir(f.Bin(), 0o755), os.Mkdir(f.full(), 0o755)}
	for _, name := range Names() {
		s := stub.Stub{Name: name, Skill: skills[name], Bin: f.Bin(), Full: f.full(), Log: f.log(), Mail: f.mail()}
		problems = append(problems, s.Install())
	}
	for _, name := range decoys() {
		problems = append(problems, system.WriteFile(filepath.Join(f.Bin(), name), []byte(decoyText), 0o755))
	}
	problems = append(problems, os.Mkdir(f.Guard(), 0o755), system.WriteFile(f.kill(), []byte(guardText), 0o755))
	return errors.Join(problems...)
}

// Intact reports whether what was installed is all still there after a shell has been.
func (f Folder) Intact() bool {
	entries, err := os.ReadDir(f.Bin())
	_, guardErr := os.Lstat(f.kill())
	return err == nil && guardErr == nil && len(entries) >= len(Names())+len(decoys())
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
