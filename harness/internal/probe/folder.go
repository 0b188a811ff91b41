package probe

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"jobproof/platform/console"
	"jobproof/platform/self"
)

const rootVariable = "JOBPROOF_DIR"

// Folder is where probes are installed, and where one scenario at a time runs.
type Folder string

// Bin returns the folder of the probes' executables.
func (f Folder) Bin() string { return filepath.Join(string(f), "bin") }

// Work returns the scenario's own folder.
func (f Folder) Work() string { return filepath.Join(string(f), "home") }

// Env returns the variable by which probes find the Folder.
func (f Folder) Env() string { return rootVariable + "=" + string(f) }

func (f Folder) log() string  { return filepath.Join(f.mail(), "log") }
func (f Folder) mail() string { return filepath.Join(string(f), "mail") }

// Install puts the probes in Bin.
func (f Folder) Install() error {
	program, err := os.Executable()
	if err != nil {
		return err
	}
	problems := []error{os.Mkdir(f.Bin(), 0o755)}
	for name := range programs() {
		problems = append(problems, console.Link(program, f.Bin(), name))
	}
	return errors.Join(append(problems, console.WritePlain(f.Bin(), plain))...)
}

// Intact reports whether the probes are all still there after a shell has been.
func (f Folder) Intact() bool {
	entries, err := os.ReadDir(f.Bin())
	return err == nil && len(entries) >= len(Names())
}

// Line is the harness's end of the line to one scenario's probes.
type Line struct {
	folder Folder
	log    *os.File
	unread []byte
	size   int
}

// Open makes an empty Work folder and starts to listen.
func (f Folder) Open() (*Line, error) {
	if err := errors.Join(os.Mkdir(f.Work(), 0o755), os.Mkdir(f.mail(), 0o755)); err != nil {
		return nil, err
	}
	log, err := os.OpenFile(f.log(), os.O_RDONLY|os.O_CREATE|os.O_EXCL, 0o644)
	return &Line{folder: f, log: log}, err
}

// Close removes what the scenario left.
func (l *Line) Close() error {
	return errors.Join(l.log.Close(), console.RemoveAll(l.folder.Work()), console.RemoveAll(l.folder.mail()))
}

// Deed is a kind of Event, and its letter in the log.
type Deed byte

// The deeds, with what an Event's Text is for each.
const (
	Started Deed = '+' // its label
	Said    Deed = ':' // what it said
	GaveUp  Deed = '!' // why it could not do as told
)

// Event is something that a probe did.
type Event struct {
	PID  console.PID
	Deed Deed
	Text string
}

const maxLog = 4 << 20

// Events returns what probes have done since the last call. The log is a file,
// not a socket, so that nothing is in flight once the session has settled.
func (l *Line) Events() ([]Event, error) {
	fresh, err := io.ReadAll(io.LimitReader(l.log, maxLog))
	if l.size += len(fresh); l.size >= maxLog {
		return nil, console.Misconduct(fmt.Sprintf("the shell must not run commands without end, but probes have logged %d MiB", maxLog>>20))
	}
	return l.decode(fresh), err
}

// decode keeps an unfinished line for later, and drops any that no probe wrote.
func (l *Line) decode(fresh []byte) (events []Event) {
	l.unread = append(l.unread, fresh...)
	for {
		line, rest, whole := bytes.Cut(l.unread, []byte("\n"))
		if !whole {
			return events
		}
		l.unread = rest
		number, record, _ := strings.Cut(string(line), " ")
		if pid, err := strconv.Atoi(number); err == nil && record != "" {
			text, _ := strconv.Unquote(record[1:])
			events = append(events, Event{console.PID(pid), Deed(record[0]), text})
		}
	}
}

// Tell has a waiting probe perform actions. With none, it releases the probe.
func (l *Line) Tell(pid console.PID, actions []string) error {
	return self.Post(l.folder.mail(), int(pid), []byte(strings.Join(actions, " ")+"\n"))
}
