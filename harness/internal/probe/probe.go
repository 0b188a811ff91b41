// Package probe is the small programs that scenarios run as jobs, and the
// harness's line to them. A probe starts as a [stub.Stub], and for what that cannot
// do it becomes the harness's own executable under another name. It records that
// it ran, and acts only when told to, so no scenario depends on time.
package probe

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"jobproof/platform/self"
)

// plain names the probe that is never more than a stub, where there are stubs.
const plain = "plain"

// programs maps each probe to the actions that its arguments, after the label, stand for.
func programs() map[string]func(args []string) []string {
	alias := func(actions ...string) func([]string) []string {
		return func(first []string) []string { return append(first, actions...) }
	}
	finish := func(status []string) []string { return []string{"exit=" + strings.Join(status, " ")} }
	return map[string]func([]string) []string{
		"nap":    alias(),
		"say":    func(words []string) []string { return []string{"say=" + strings.Join(words, " "), "exit"} },
		"args":   func(words []string) []string { return []string{"say=" + fmt.Sprintf("%q", words), "exit"} },
		"finish": finish,
		"quit":   finish, // some shells have a builtin of this name
		"reader": alias("lines", "exit"),
		"relay":  alias("copy", "exit"),
		"flood":  alias("flood"),
	}
}

// Names lists the probes.
func Names() []string { return append(slices.Sorted(maps.Keys(programs())), plain) }

// Running from init spares probes the start-up of the rest of the harness, and
// lets a test binary serve as one with no TestMain.
func init() {
	if len(os.Args) == 0 {
		return
	}
	name := self.Name()
	if name == plain { // only where the system has no better one
		name = "nap"
	}
	expand, ok := programs()[name]
	if !ok {
		return
	}
	root := os.Getenv(rootVariable)
	if root == "" { // the shell may have dropped the environment
		root = filepath.Dir(filepath.Dir(self.StartedAs()))
	}
	log, err := Folder(root).openLog()
	if err != nil {
		return // not started by a scenario
	}
	p := &process{Process: self.Become(), folder: Folder(root), log: log}
	if len(os.Args) < 2 {
		p.die(fmt.Errorf("usage: %s LABEL", name))
	}
	p.label = os.Args[1]
	p.run(expand(os.Args[2:]))
}

// process is a running probe.
type process struct {
	*self.Process
	folder Folder
	log    *os.File
	label  string
	queued []string // what follows a wait
	turn   sync.Mutex
}

func (p *process) run(actions []string) {
	if !p.Started {
		p.record(Started, p.label)
	}
	actions = actions[p.Done:]
	if p.Failure != nil {
		p.complain(actions[0], p.Failure)
		actions = actions[1:]
	}
	p.perform(actions)
	mailbox, err := p.OpenMailbox(p.folder.mail())
	if err != nil {
		p.die(err)
	}
	for messages := bufio.NewScanner(mailbox); messages.Scan(); {
		actions = strings.Fields(messages.Text())
		if len(actions) == 0 { // released
			actions, p.queued = p.queued, nil
			if actions == nil {
				self.Exit(0)
			}
		}
		p.perform(actions)
	}
	p.die(io.ErrUnexpectedEOF)
}

func (p *process) perform(actions []string) {
	for i, action := range actions {
		verb, arg, _ := strings.Cut(action, "=")
		if verb == "wait" {
			p.queued = actions[i+1:]
			return
		}
		do, ok := verbs()[verb]
		if !ok {
			p.die(Vet(actions))
		}
		if err := do(p, arg); err != nil {
			p.complain(verb, err)
		}
	}
}

func (p *process) complain(verb string, err error) { p.say(stderr, verb+" failed: "+self.Reason(err)) }

// say prints "label: text", and records it first: the write may stop or kill us.
func (p *process) say(to io.Writer, text string) {
	p.turn.Lock()
	defer p.turn.Unlock()
	p.record(Said, text)
	_, _ = io.WriteString(to, p.label+": "+text+"\n") // it is on record anyway
}

func (p *process) record(kind Deed, text string) {
	// One write to a file opened for appending cannot mix with another's.
	_, _ = p.log.WriteString(strconv.Itoa(os.Getpid()) + " " + string(kind) + strconv.Quote(text) + "\n")
}

func (p *process) die(err error) {
	p.record(GaveUp, err.Error())
	fmt.Fprintln(self.Stream(2), "probe:", err)
	self.Exit(99)
}
